#!/usr/bin/env bash
# What the libraries show, and what they must not use.
# shellcheck source=tests/shipping/common.sh
source "$(dirname "$0")/common.sh"

names() { nm "$@" | awk 'NF >= 2 { sub(/@.*/, "", $NF); print $NF }' | sort -u; }

declared=$(grep -oE '\bfadesim_[a-z_]+\(' "$root/include/fadesim.h" | tr -d '(' |
    grep -vx fadesim_progress | sort -u)
expect "shared exports" "$(names -D --defined-only "$build/libfadesim.so")" "$declared"
expect "static exports" "$(names -g --defined-only "$build/libfadesim.a")" "$declared"
expect soname "$(objdump -p "$build/libfadesim.so" | awk '$1 == "SONAME" { print $2 }')" \
    libfadesim.so.0

rude='std(out|err)|(__)?printf(_chk)?|puts|putchar|perror|exit|signal|chdir|v?fork|system|popen'
rude+='|posix_spawnp?|exec[lv].*|setlocale|(set|unset|put)env|lgamma[fl]?|rand|strtok'
expect "calls that print, or change the process" \
    "$(names -u "$build/libfadesim.a" | grep -xE "$rude")" ""
expect "writable globals" \
    "$(objdump -t "$build/libfadesim.a" | awk '/ O \.(bss|data)/ && !/\.rel\.ro/ { print $NF }' |
        sort | xargs)" "matio_log starting_drivers"
