# Bash completion for byway and byway-cli. It reads their --help, so it knows every option.
_byway() {
    local word=$2 previous=$3 help choices=
    local asked=("$1")
    [[ $1 != *byway-cli || $COMP_CWORD -eq 1 ]] || asked+=("${COMP_WORDS[1]}")
    help=$("${asked[@]}" --help 2>/dev/null)
    if [[ $1 == *byway-cli && $COMP_CWORD -eq 1 ]]; then
        choices=$(awk '/^  [a-z]/ { print $1 }' <<<"$help")
    elif [[ $word == -* ]]; then
        choices=$(awk '$1 ~ /^--/ { print $1 }' <<<"$help")
    else
        choices=$(awk -v option="$previous" \
            '$1 == option && $2 ~ /^[a-z]+\|/ { gsub(/\|/, " ", $2); print $2 }' <<<"$help")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _byway byway byway-cli
