//! Hashes that are stored, and so must never change.

use std::fmt;

use serde::Serialize;

/// A 64-bit FNV-1a hash. It displays as 16 hexadecimal digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fingerprint(pub u64);

impl Fingerprint {
    pub fn of(text: &str) -> Fingerprint {
        let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        Fingerprint(text.bytes().fold(0xcbf2_9ce4_8422_2325, step))
    }

    /// Of `settings` and of this release, since another may judge differently. Give it tuples, so
    /// that no name in the source has a part in it.
    pub fn of_settings(settings: &impl Serialize) -> Fingerprint {
        Fingerprint::of(&serde_json::json!([env!("CARGO_PKG_VERSION"), settings]).to_string())
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_gives_the_published_values_of_fnv_1a() {
        assert_eq!(
            ["a", "foobar"].map(|text| Fingerprint::of(text).0),
            [0xaf63_dc4c_8601_ec8c, 0x8594_4171_f739_67e8]
        );
    }
}
