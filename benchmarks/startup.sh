#!/usr/bin/env bash
# The start-up of `ens run` on a small program, beside a new console project's "Hello, World!" and a program
# that only returns. Needs hyperfine.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

dotnet build -c Release src/Ens.Cli >/dev/null
dotnet new console -o "$scratch/hello" >/dev/null
dotnet build -c Release "$scratch/hello" -o "$scratch/bin" >/dev/null
echo 'return 0;' >"$scratch/hello/Program.cs"
dotnet build -c Release "$scratch/hello" -o "$scratch/bare" >/dev/null

ens="dotnet src/Ens.Cli/bin/Release/net10.0/ens.dll run examples/ens2025/1-hello.ens"
hyperfine --shell=none --warmup 5 --runs 40 \
    -n "return 0" "dotnet $scratch/bare/hello.dll" \
    -n "Hello, World!" "dotnet $scratch/bin/hello.dll" \
    -n "ens run --machine ens2025" "$ens --machine ens2025" \
    -n "ens run, detecting the machine" "$ens"
