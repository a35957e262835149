# Stands in for the hosts' tools, by the name that it is called under. What visitors would get goes to the folder $LIVE.
set -eu

# Netlify, Cloudflare and GitHub replace the whole site with a folder.
deploy() {
  rm -rf "$LIVE"
  cp -R "$1" "$LIVE"
}

# Prints the value of the option $1 among the other arguments.
option() {
  name=$1
  while [ $# -gt 1 ]; do
    shift
    if [ "$1" = "$name" ]; then echo "$2"; fi
  done
}

has() {
  name=$1
  shift
  case " $* " in *" $name "*) ;; *) return 1 ;; esac
}

# Whether the filters among the other arguments let the path $1 through. The last one that matches decides.
is_included() {
  path=$1
  verdict=--include
  while [ $# -gt 1 ]; do
    shift
    case $1 in --include | --exclude) case $path in $2) verdict=$1 ;; esac ;; esac
  done
  [ "$verdict" = --include ]
}

# As aws s3 sync does, it takes a file of the same size to be unchanged unless the local one is newer.
looks_unchanged() {
  [ -f "$LIVE/$1" ] && [ "$(wc -c <"$from/$1")" = "$(wc -c <"$LIVE/$1")" ] &&
    { has --size-only "$@" || [ ! "$from/$1" -nt "$LIVE/$1" ]; }
}

files() {
  (cd "$1" && find . -type f | cut -c3-)
}

s3() {
  verb=$1
  from=$2
  [ "$verb" = sync ] || has --recursive "$@"
  mkdir -p "$LIVE"
  files "$from" | while IFS= read -r file; do
    if is_included "$file" "$@" && { [ "$verb" = cp ] || ! looks_unchanged "$file" "$@"; }; then
      mkdir -p "$(dirname "$LIVE/$file")"
      cp "$from/$file" "$LIVE/$file"
    fi
  done
  if has --delete "$@"; then
    files "$LIVE" | while IFS= read -r file; do
      if is_included "$file" "$@" && [ ! -f "$from/$file" ]; then rm "$LIVE/$file"; fi
    done
  fi
}

case "${0##*/} $*" in
  "npx netlify-cli deploy "*) has --prod "$@" && deploy "$(option --dir "$@")" ;;
  "npx wrangler pages deploy "*) [ "$(option --branch "$@")" = main ] && deploy "$4" ;;
  "aws s3 cp "* | "aws s3 sync "*) shift && s3 "$@" ;;
  "upload-pages-artifact "*) deploy "$1" ;;
  *) echo "There is no stand-in for: ${0##*/} $*" >&2 && exit 1 ;;
esac
