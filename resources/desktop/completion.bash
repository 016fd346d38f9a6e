# Bash completion for byway and byway-cli. The commands, the options and their choices come from
# --help. Where there is nothing to offer, Bash completes file names.

# Prints the words that may follow an option, given the option and the text of --help.
_byway_choices() {
    local option=$1 help=$2
    if [[ $option == --format ]]; then
        # --help does not list these. docs/formats.md does.
        echo adjlist csv dimacs dot edgelist geojson gexf gml gmns gpkg graphml json matrix matsim \
            mtx osm pajek pbf repetita shapefile sndlib sndlib-xml tgf tntp tsv typed xlsx
        return
    fi
    # In FILE|auto, only the lower-case word is a choice. OUT.pdf|xml lists a file's endings.
    awk -v option="$option" '$1 == option && $2 ~ /\|/ && $2 !~ /\./ {
        count = split($2, words, "|")
        for (i = 1; i <= count; i++) if (words[i] ~ /^[a-z]/) print words[i]
    }' <<<"$help"
}

_byway() {
    local program=$1 word=$2 previous=$3 help choices listed=
    local asked=("${program/#\~\//$HOME/}")
    [[ $program != *byway-cli || $COMP_CWORD -eq 1 ]] || asked+=("${COMP_WORDS[1]}")
    help=$("${asked[@]}" --help 2>/dev/null)
    # Bash splits --option=value into three words.
    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}

    if [[ $program == *byway-cli && $COMP_CWORD -eq 1 ]]; then
        choices=$(awk '/^  [a-z]/ { print $1 }' <<<"$help")
        [[ $word != -* ]] || choices="--help --version"
    elif [[ $word == -* ]]; then
        choices=$(awk '$1 ~ /^--/ { print $1 }' <<<"$help")
    else
        choices=$(_byway_choices "$previous" "$help")
        # --no-guess takes a list with commas, so only the last item is completed.
        [[ $previous != --no-guess || $word != *,* ]] || listed=${word%,*},
    fi
    mapfile -t COMPREPLY < <(compgen -P "$listed" -W "$choices" -- "${word#"$listed"}")

    # --demands takes a file as well as "auto".
    if [[ $previous == --demands && ${#COMPREPLY[@]} -gt 0 ]]; then
        compopt -o filenames 2>/dev/null
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
    fi
}
complete -o default -F _byway byway byway-cli
