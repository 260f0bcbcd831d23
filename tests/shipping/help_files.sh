#!/usr/bin/env bash
# The man page and bash completion.
# shellcheck source=tests/shipping/common.sh
source "$(dirname "$0")/common.sh"

groff -Kutf8 -man -ww -Tutf8 -P-cbou "$build/fadesim.1" >page.txt 2>warnings.txt
expect "groff's warnings" "$(<warnings.txt)" ""
expect "the page's options" "$(sed -nE 's/^ {7}(--[a-z0-9-]+)( +[^ ].*)?$/\1/p' page.txt | sort -u)" \
    "$("$build/fadesim" help options | sed -nE 's/^  (--[a-z0-9-]+).*/\1/p' | sort -u)"

# shellcheck source=/dev/null
source "$build/fadesim.bash"
set +eu

# offers EXPECTED WORD...
offers() {
    COMP_WORDS=(fadesim "${@:2}") COMP_CWORD=$(($# - 1)) COMPREPLY=()
    _fadesim
    expect "${COMP_WORDS[*]}" "${COMPREPLY[*]}" "$1"
}

touch "a scenario.yaml"
offers "theory" th
offers "--scheme" run --sch
offers "--baseline" solve --basel
offers "" run --basel
offers "siso,stbc-delay" run --scheme siso,stb
offers "bpsk" run --mod = bp
offers "ped-a ped-b" run --profile ped
offers "" run --rx ""
offers "--seed" run --resume --see
offers "alamouti-1998" run alamouti-19
offers "a scenario.yaml" run "a s"
offers "kuchi-2003" reproduce ku
offers "matrices" list mat
