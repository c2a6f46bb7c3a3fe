#!/usr/bin/env bash
# Installs what is missing, lints, builds and tests. Arguments go to `dotnet test`: ./test.sh --filter Area=Security
# With arguments, the tests of the browser modules are left out.
set -euo pipefail
cd "$(dirname "$0")"
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_UI_LANGUAGE=en MSBUILDDISABLENODEREUSE=1

results=artifacts/test-results
failed_steps=0

have() { PATH="$PATH:/usr/sbin" command -v "$1" >/dev/null; }

install_programs() {
    local missing=() as_root=()
    have chromium-headless-shell || have chromium-browser || have google-chrome || missing+=(chromium chromium-headless-shell)
    have firefox-esr || have firefox || missing+=(firefox-esr)
    have initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || missing+=(postgresql)
    have redis-server || missing+=(redis-server)
    have nginx || missing+=(nginx)
    have npm || missing+=(npm)
    ((${#missing[@]})) || return 0

    if ! have apt-get; then
        echo "Not installed: ${missing[*]}. The tests that need them are skipped, or fail under CI=true."
        return 0
    fi
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq &&
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

lint_scripts() {
    [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --no-audit --no-fund || return
    npm run --silent lint
}

# The last lines of a TAP report are the counts. The report is printed only when a test fails.
test_scripts() {
    mkdir -p "$results"
    NODE_OPTIONS=--test-reporter=tap npm test --silent >"$results/browser.tap" || cat "$results/browser.tap"
    grep -q '^# pass [1-9]' "$results/browser.tap"
}

# A step that fails counts as one failure in the last line, and the others still run.
step() {
    echo "== $*"
    "$@" && return
    failed_steps=$((failed_steps + 1))
    return 1
}

# Adds up one counter of every test project's results.
count() {
    { grep -ho '<Counters [^>]*' "$results"/*.trx 2>/dev/null || true; } |
        sed -E "s/.* $1=\"([0-9]+)\".*/\1/" | awk '{ sum += $1 } END { print sum + 0 }'
}

count_scripts() {
    { grep -hs "^# $1 " "$results/browser.tap" || true; } | awk '{ sum += $3 } END { print sum + 0 }'
}

rm -rf "$results"
step install_programs || true
step lint_scripts || true
(($# > 0)) || step test_scripts || true
tests_exit=0
if step dotnet build -c Release; then
    # The format check looks at the same configuration, so that it reuses what the build generated.
    # The build has just run the .NET analyzers as errors, and running them again here would take over a minute.
    step env Configuration=Release EnableNETAnalyzers=false dotnet format --verify-no-changes --no-restore || true

    # One project at a time: the servers and browsers of one already fill two cores.
    dotnet test -c Release --no-build -m:1 --logger trx --results-directory "$results" "$@" || tests_exit=$?
fi

passed=$(count passed)
failed=$(count failed)
skipped=$(($(count total) - passed - failed))

# A test run that crashed, or found nothing to run, has failed although no test did.
if ((failed == 0 && (tests_exit != 0 || (passed == 0 && failed_steps == 0)))); then
    failed=1
fi
passed=$((passed + $(count_scripts pass)))
failed=$((failed + $(count_scripts fail) + $(count_scripts cancelled) + failed_steps))
((skipped == 0)) || echo "$skipped skipped"
echo "$passed passed, $failed failed"
((failed == 0))
