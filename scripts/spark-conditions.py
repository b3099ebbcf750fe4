"""Writes rules/spark/conditions.json from the pyspark folders and delta-spark jars given, oldest release first.

A condition's category comes from its name where spark-conditions.toml lists it, and otherwise from its SQLSTATE.
After adding a release, read the new lines in the diff: Spark's SQLSTATEs often say how it failed, not what to change.
"""

import json
import runpy
import sys
import tomllib
import zipfile
from fnmatch import fnmatchcase
from pathlib import Path

CATALOGUE = Path(__file__).parent.parent / "rules/spark/conditions.json"
CHOICES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text())
PATTERNS = {pattern: category for category, patterns in CHOICES["names"].items() for pattern in patterns.split()}
SQL_STATES = {prefix: category for category, prefixes in CHOICES["sqlStates"].items() for prefix in prefixes.split()}


def jvm_conditions(pyspark):
    jar = zipfile.ZipFile(next(pyspark.glob("jars/spark-common-utils_2*.jar")))
    name = next(n for n in ("error/error-conditions.json", "error/error-classes.json") if n in jar.namelist())
    return json.loads(jar.read(name))


def delta_conditions(jar):
    return json.loads(zipfile.ZipFile(jar).read("error/delta-error-classes.json"))


def python_conditions(pyspark):
    as_json = pyspark / "errors/error-conditions.json"
    if as_json.exists():
        return json.loads(as_json.read_text())
    return runpy.run_path(str(pyspark / "errors/error_classes.py"))["ERROR_CLASSES_MAP"]


def by_name(name):
    """The longest pattern that fits wins, so a full name overrides a wildcard."""
    fitting = [pattern for pattern in PATTERNS if fnmatchcase(name, pattern) and ("." in pattern) == ("." in name)]
    return PATTERNS[max(fitting, key=len)] if fitting else None


def by_sql_state(sql_state):
    return SQL_STATES.get(sql_state) or SQL_STATES.get((sql_state or "")[:2])


def entries(name, condition, usual):
    sql_state = condition.get("sqlState")
    category = by_name(name) or usual
    if category is None:
        sys.exit(f"{name} ({sql_state}) has no category: add it to spark-conditions.toml")
    yield name, sql_state, category
    for child in condition.get("subClass", {}):
        if by_name(f"{name}.{child}") not in (None, category):
            yield f"{name}.{child}", sql_state, by_name(f"{name}.{child}")


jvm, python = {name: {} for name in CHOICES["kafka"].split()}, {}
for release in map(Path, sys.argv[1:]):
    if release.suffix == ".jar":
        jvm.update(delta_conditions(release))
    else:
        jvm.update(jvm_conditions(release))
        python.update(python_conditions(release))

found = []
for name, condition in {**python, **jvm}.items():
    # The numbered placeholders never appear in a message.
    if not name.startswith("_LEGACY_"):
        found += entries(name, condition, by_sql_state(condition.get("sqlState")) if name in jvm else "user-code")

lines = [
    f"  {json.dumps(name)}: {json.dumps({'sqlState': sql_state, 'category': None if category == 'wrapper' else category})}"
    for name, sql_state, category in sorted(found, key=lambda entry: entry[0])
]
CATALOGUE.write_text("{\n" + ",\n".join(lines) + "\n}\n")
