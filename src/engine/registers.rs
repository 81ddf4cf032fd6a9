//! The VM's registers, laid out so that the usual case is one machine word.

use super::code::Register;
use crate::lang::Int;

/// The largest magnitude of a value that is kept as a word.
pub const LARGEST: i64 = 1 << 61;
/// Says that a register's value is not a word: it is large, or missing. Added to a word or to
/// itself, with wrapping, this never gives a word, so one check of a sum covers its operands too.
pub const ELSEWHERE: i64 = i64::MAX / 3 * 2;

fn word(value: &Int) -> Option<i64> {
    value.to_i64().filter(|word| (-LARGEST..=LARGEST).contains(word))
}

#[derive(Clone, Debug)]
pub struct Registers {
    /// Its length is a power of two, so that a mask does the work of a bounds check.
    pub words: Box<[i64]>,
    /// What counts where the word is [`ELSEWHERE`]. `None` in a variable that has not been written.
    others: Box<[Option<Int>]>,
}

impl Registers {
    pub fn new(values: Vec<Option<Int>>) -> Registers {
        let word = |index: usize| {
            values.get(index).and_then(|value| word(value.as_ref()?)).unwrap_or(ELSEWHERE)
        };
        Registers {
            words: (0..values.len().next_power_of_two()).map(word).collect(),
            others: values.into(),
        }
    }

    pub fn count(&self) -> usize {
        self.others.len()
    }

    pub fn get(&self, register: Register) -> Option<Int> {
        match self.words[register as usize] {
            ELSEWHERE => self.others[register as usize].clone(),
            word => Some(word.into()),
        }
    }

    pub fn set(&mut self, register: Register, value: Int) {
        self.words[register as usize] = word(&value).unwrap_or(ELSEWHERE);
        self.others[register as usize] = Some(value);
    }

    /// Whether the first `count` registers of both hold the same.
    pub fn agree(&self, other: &Registers, count: usize) -> bool {
        let is_same = |index: usize| {
            self.words[index] != ELSEWHERE || self.others[index] == other.others[index]
        };
        self.words[..count] == other.words[..count] && (0..count).all(is_same)
    }
}

const _: () = {
    assert!(ELSEWHERE - LARGEST > LARGEST && ELSEWHERE.checked_add(LARGEST).is_some());
    assert!(ELSEWHERE.wrapping_add(ELSEWHERE) < -LARGEST);
};
