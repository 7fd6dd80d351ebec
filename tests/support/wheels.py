"""Tiny wheels and installed packages, so that the real pip can be tested without a network."""

import zipfile

WORKING_NUMBA = "import llvmlite\ndef njit(function): return function\n"


def package_files(name, version, requires=(), source=""):
    information = f"{name}-{version}.dist-info"
    lines = ["Metadata-Version: 2.1", f"Name: {name}", f"Version: {version}"]
    lines += [f"Requires-Dist: {requirement}" for requirement in requires]
    return {
        f"{name}/__init__.py": source,
        f"{information}/METADATA": "\n".join(lines) + "\n",
        f"{information}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{information}/RECORD": "",
    }


def write_wheel(folder, name, version, requires=(), source=""):
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        for path, text in package_files(name, version, requires, source).items():
            wheel.writestr(path, text)


def write_installed(folder, name, version):
    for path, text in package_files(name, version).items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text)
