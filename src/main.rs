//! The `whilecheck` command.

fn main() -> std::process::ExitCode {
    whilecheck::main()
}
