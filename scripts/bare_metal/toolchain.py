"""Finds a compiler for each target, and installs the tools that are missing."""

import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from .process import Failure, Job, ask

FIRMWARE = Path(__file__).resolve().parents[2] / "examples" / "firmware"
TARGET_DIR = FIRMWARE / "target"
BOARD = "thumbv7em-none-eabi"
DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rustfmt-web"]


@dataclass(frozen=True)
class Toolchain:
    """Debian's compiler if `debian` names its folder, else the one on the PATH."""

    debian: Path | None = None

    def cargo(self, subcommand: str, *arguments: str) -> Job:
        # Cargo would prefer rustup's plug-ins to those beside it.
        program = f"cargo-{subcommand}" if subcommand in ("clippy", "fmt") else "cargo"
        command = [self._tool(program), subcommand, *arguments]
        return Job(command, FIRMWARE, self._environment())

    def version(self) -> str:
        return ask(self._tool("rustc"), "--version")

    def _tool(self, name: str) -> str:
        return str(self.debian / name) if self.debian else name

    def _environment(self) -> dict[str, str]:
        environment = {"CARGO_TARGET_DIR": str(TARGET_DIR)}
        if self.debian:
            environment |= {
                **{name.upper(): self._tool(name) for name in ("cargo", "rustc", "rustfmt")},
                "RUSTC_BOOTSTRAP": "1",
                "CARGO_UNSTABLE_BUILD_STD": "core",
                f"CARGO_TARGET_{BOARD.upper().replace('-', '_')}_LINKER": find_linker(),
            }
        return environment


def toolchain_for(target: str) -> Toolchain:
    """Debian ships the standard library's source, so its compiler can build for any target."""
    libraries = ask("rustc", "--print", "target-libdir", "--target", target)
    if libraries and any(Path(libraries).glob("libcore-*.rlib")):
        return Toolchain()
    install(DEBIAN_RUST, f"run: rustup target add {target}")
    files = ask("dpkg", "--listfiles", "cargo-web").splitlines()
    return Toolchain(next(Path(file).parent for file in files if file.endswith("bin/cargo")))


def has_debian_rust() -> bool:
    return all(map(is_installed, DEBIAN_RUST))


def find_linker() -> str:
    """Debian's compiler comes without the linker that rustup's has."""
    libraries = ask("rustc", "--print", "target-libdir")
    bundled = Path(libraries).parent / "bin" / "rust-lld"
    if libraries and bundled.exists():
        return str(bundled)
    install(["lld"], "install Rust with rustup")
    return "ld.lld"


def install_emulator() -> None:
    if not shutil.which("qemu-system-arm"):
        install(["qemu-system-arm"], "install QEMU for Arm")


def start_installing_decoder() -> Job | None:
    """Builds defmt-print under the target folder, unless the PATH has it."""
    root = TARGET_DIR / "tools"
    os.environ["PATH"] += f"{os.pathsep}{root / 'bin'}"
    if shutil.which("defmt-print"):
        return None
    if not shutil.which("cargo"):
        install(DEBIAN_RUST, "install Rust with rustup")
    print("building defmt-print")
    # Unoptimised, it builds several times sooner, and the logs are short.
    command = ["cargo", "install", "--debug", "--locked", f"--root={root}", "defmt-print@^1"]
    return Job(command, FIRMWARE.parent, {"CARGO_PROFILE_DEV_DEBUG": "false"})


def is_installed(package: str) -> bool:
    return ask("dpkg-query", "--show", "--showformat=${db:Status-Status}", package) == "installed"


def install(packages: list[str], otherwise: str) -> None:
    missing = [package for package in packages if not is_installed(package)]
    if not missing:
        return
    if not shutil.which("apt-get") or os.geteuid() != 0:
        raise Failure(f"{otherwise}, or on Debian: sudo apt-get install {' '.join(missing)}")
    print(f"installing {' '.join(missing)}")
    apt = ["apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300"]
    environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    # A source that is down does not matter if the packages come from another.
    subprocess.run([*apt, "update"], env=environment, check=False)
    command = [*apt, "install", "--yes", "--no-install-recommends", *missing]
    subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=True)
