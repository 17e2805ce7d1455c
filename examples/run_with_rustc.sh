#!/bin/sh
# Compiles a Rust program with rustc and runs it. An outside implementation to compare with:
#
#   ./tr --compare --against='examples/run_with_rustc.sh {}' FOLDER
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
rustc --edition=2024 --crate-name=program -A warnings -o "$folder/program" "$1"
"$folder/program"
