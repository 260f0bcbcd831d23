#!/usr/bin/env bash
# Runs the manual's examples and follows its links.
#   check_manual.sh PROGRAM [PAGE...]      by default README.md and docs/*.md
# Each page gets a fresh folder with data/ and the program, and its fences are taken in order:
#   ```sh                  is run, and must succeed
#   ```yaml file=NAME      is saved under that name; any language will do
#   ```text output         must be part of what the last sh block printed, blanks aside
# Other fences, such as bash, are only shown.
# With FADESIM_RENEW_PICTURES=1, the SVG pictures that a page draws and shows go to docs/images.
set -euo pipefail
shopt -s extglob

root=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../..
program=$(readlink -f "$1")
shift
(($#)) || set -- "$root/README.md" "$root"/docs/*.md
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/bin"
ln -s "$program" "$scratch/bin/fadesim"
failures=0
blocks=0

# The page and the line are the caller's.
complain() {
    echo "${page#"$root"/}:$number: $1"
    failures=$((failures + 1))
}

run_block() {
    blocks=$((blocks + 1))
    (cd "$scratch/page" && PATH=$scratch/bin:$PATH bash -euo pipefail -c "$1") \
        </dev/null >"$scratch/printed" 2>&1 ||
        complain "this block ends with status $?:"$'\n'"$1$(tail -n 20 "$scratch/printed")"
}

expect_printed() {
    local expected printed
    printed=$(tr -s ' ' <"$scratch/printed")
    while read -r expected; do
        [[ $printed == *"$expected"* ]] || complain "not printed: $expected"$'\n'"$printed"
    done < <(tr -s ' ' <<<"$1")
}

take_fence() {
    case $1 in
    sh) run_block "$2" ;;
    *" file="*) printf '%s' "$2" >"$scratch/page/${1#* file=}" ;;
    "text output") expect_printed "$2" ;;
    esac
}

# As GitHub makes them.
anchors_of() {
    sed -En '/^#+ /{s/^#+ //; s/[^[:alnum:] _-]//g; s/ /-/g; s/.*/\L&/p}' "$1"
}

check_links() {
    local rest=$1 link file pattern='(\]\(|src=")([^)" ]+)[)"](.*)'
    while [[ $rest =~ $pattern ]]; do
        link=${BASH_REMATCH[2]}
        rest=${BASH_REMATCH[3]}
        file=$(dirname "$page")/${link%%#*}
        [[ $link == \#* ]] && file=$page
        if [[ $link == +([a-z]):* ]]; then
            continue
        elif [[ ! -e $file ]]; then
            complain "there is no $link"
        elif [[ $link == *\#* ]] && ! grep -Fqx -- "${link#*#}" <(anchors_of "$file"); then
            complain "there is no heading for $link"
        fi
    done
}

renew_pictures() {
    local picture
    for picture in "$scratch"/page/*.svg; do
        ! grep -Fq "images/${picture##*/}" "$page" || cp "$picture" "$root/docs/images"
    done
}

check_page() {
    local page=$1 number=0 fenced=false line kind body
    rm -rf "$scratch/page"
    mkdir "$scratch/page"
    cp -r "$root/data" "$scratch/page"
    ln -s "$program" "$scratch/page/fadesim"
    : >"$scratch/printed"
    while IFS= read -r line || [[ $line ]]; do
        number=$((number + 1))
        if [[ $line != *( )'```'* ]]; then
            if $fenced; then body+=$line$'\n'; else check_links "$line"; fi
        elif $fenced; then
            fenced=false
            take_fence "$kind" "$body"
        else
            fenced=true kind=${line#*'```'} body=
        fi
    done <"$page"
    if $fenced; then complain "a fence is left open"; fi
    if [[ ${FADESIM_RENEW_PICTURES:-} ]]; then renew_pictures; fi
}

for page; do check_page "$page"; done
echo "$blocks blocks run, $failures failures"
((blocks > 0 && failures == 0))
