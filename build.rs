//! Links the binary statically where the C library allows it, so that `whilecheck package` can
//! hand it to a platform with an older one. On a system that is not Unix, stops the build instead.
//!
//! The usual `-C target-feature=+crt-static` cannot be set from a package, so `cargo install` would
//! not apply it. Instead, the linker first finds stand-ins for the shared libraries, which name the
//! archives. Only this package's binary is affected.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// What the standard library asks the linker for.
const SHARED: [&str; 7] = ["c", "dl", "gcc_s", "m", "pthread", "rt", "util"];
const ARCHIVES: [&str; 4] = ["libm.a", "libc.a", "libgcc_eh.a", "libgcc.a"];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let variable = |name| env::var(name).unwrap_or_default();
    // Code that is not optimized needs a larger stack.
    println!("cargo::rustc-check-cfg=cfg(unoptimized)");
    if variable("OPT_LEVEL") == "0" {
        println!("cargo::rustc-cfg=unoptimized");
    }
    if variable("CARGO_CFG_TARGET_FAMILY").split(',').all(|family| family != "unix") {
        println!(
            "cargo::error=whilecheck needs Linux or macOS. On Windows, install it inside WSL."
        );
        return Ok(());
    }
    let is_native_glibc =
        variable("TARGET") == variable("HOST") && variable("TARGET").ends_with("-linux-gnu");
    let is_static_already = variable("CARGO_CFG_TARGET_FEATURE").contains("crt-static");
    if !is_native_glibc || is_static_already || find("rcrt1.o").is_none() {
        return Ok(());
    }
    let Some(archives) = ARCHIVES.into_iter().map(find).collect::<Option<Vec<_>>>() else {
        return Ok(());
    };

    let folder = PathBuf::from(variable("OUT_DIR"));
    for name in SHARED {
        fs::write(
            folder.join(format!("lib{name}.so")),
            format!("GROUP({})\n", archives.join(" ")),
        )?;
    }
    println!("cargo::rustc-link-arg-bins=-L{}", folder.display());
    println!("cargo::rustc-link-arg-bins=-static-pie");
    Ok(())
}

/// The quoted path of one of the C compiler's own files, if it has that.
fn find(name: &str) -> Option<String> {
    let printed = Command::new("cc").arg(format!("-print-file-name={name}")).output().ok()?.stdout;
    let path = String::from_utf8(printed).ok()?.trim().to_owned();
    Path::new(&path).is_absolute().then(|| format!("\"{path}\""))
}
