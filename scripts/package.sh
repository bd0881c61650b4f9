#!/usr/bin/env bash
# Builds quarry-VERSION-TARGET.tar.gz in the given folder, or else in target/dist, and prints its path.
set -euo pipefail

destination=${1:-"$(dirname "$0")/../target/dist"}
mkdir -p "$destination"
destination=$(cd "$destination" && pwd)
cd "$(dirname "$0")/.."

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
cargo install --path . --locked --no-track --root "$stage" >&2
quarry=$stage/bin/quarry
name=quarry-$("$quarry" --version | cut -d ' ' -f 2)-$(rustc -vV | sed -n 's/^host: //p')

mkdir -p "$stage/$name/completions"
cp -R "$quarry" LICENSE README.md docs "$stage/$name"
"$quarry" completions bash > "$stage/$name/completions/quarry.bash"
"$quarry" completions zsh > "$stage/$name/completions/_quarry"
"$quarry" completions fish > "$stage/$name/completions/quarry.fish"

tar -czf "$stage/$name.tar.gz" -C "$stage" "$name"
mv "$stage/$name.tar.gz" "$destination"
echo "$destination/$name.tar.gz"
