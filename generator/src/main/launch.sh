# What the launchers of a clone and of the archive share: finding Java, its flags and its archive of classes.
# Before it is read, these must be set:
#   jar       the program
#   training  the pages to rehearse a build with
#   work      the folder for the archive of classes and for SQLite's library; empty for none

say() { printf 'sheaf: %s\n' "$*" >&2; }
fail() { say "error: $*"; exit 1; }

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which holds no bin/java. Point it at a JDK, 17 or later, or unset it."
else
  java=$(command -v java) || fail "Java is missing. Install a JDK, 17 or later, and put it on PATH or in JAVA_HOME."
fi

# In any other locale Java cannot open a file whose name is not ASCII. macOS has no C.UTF-8.
if [ -d /System/Library ]; then LC_ALL=en_US.UTF-8; else LC_ALL=C.UTF-8; fi
export LC_ALL

# A build is over before the optimizing compiler or a concurrent collector would pay for itself.
flags='-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED'
# A loop over a site's pages runs once a build, and would be interpreted through the first several rebuilds.
flags="$flags -XX:Tier3BackEdgeThreshold=4000"
flags="$flags -Djava.awt.headless=true -Dfile.encoding=UTF-8"
# Java cannot tell whether standard error is a terminal, where a progress bar belongs.
[ ! -t 2 ] || flags="$flags -Dsheaf.terminal=true"
# A small young generation costs a build no time, and keeps its memory down. The first heap takes memory only as
# it fills, and spares a large site full collections. Leave adaptive sizing on: without it the heap cannot grow.
# The command line would override the user's own choice of collector or heap, or clash with it.
chosen="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
case $chosen in *-XX:+Use*GC*) ;; *) flags="$flags -XX:+UseParallelGC -XX:MetaspaceSize=128m" ;; esac
case $chosen in *-XX:+Use*GC* | *-Xm[nsx]* | *HeapSize=* | *NewSize=* | *RAM*) ;; *) flags="$flags -Xms400m -Xmn80m -XX:InitialTenuringThreshold=1 -XX:MaxTenuringThreshold=1" ;; esac
# Huge pages save a tenth of the time. Java warns if it is told to ask for them where Linux does not offer them.
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $pages ] && read -r offered <$pages; then
  case $offered in *'[madvise]'*) flags="$flags -XX:+UseTransparentHugePages" ;; esac
fi

# An archive of classes suits one JVM, whose version is part of its java command.
jvm=$(cksum <"$java")
archive=$work/classes-${jvm%% *}.jsa

# Whether a file holds just this line.
holds() {
  [ -f "$1" ] && read -r line <"$1" && [ "$line" = "$2" ]
}

check_java() {
  version=$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.specification\.version = //p')
  [ -n "$version" ] || { "$java" -version >&2; fail "$java does not start. Sheaf needs a JDK, 17 or later."; }
  [ "${version%%.*}" -ge 17 ] || fail "$java is Java $version. Install a JDK, 17 or later, and put it on PATH or in JAVA_HOME."
}

# Runs a command of Sheaf's, and adds the classes that it loads to a list.
rehearse() {
  # shellcheck disable=SC2086
  "$java" $flags -XX:DumpLoadedClassList="$scratch/loaded" -Dsheaf.cache="$work/cache" -jar "$jar" "$@" &&
    sed -e '/ source: /d' -e 's/ id: [0-9]*$//' "$scratch/loaded" >>"$scratch/all"
}

# Archives the classes that a first build and a later one load, so that Java maps them instead of reading jars.
# An empty archive records a failure.
train() {
  check_java
  say "preparing a fast start for $java"
  scratch=$work/training-$$
  rm -rf "$scratch"
  (
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    mkdir "$scratch" &&
      rehearse init "$scratch/site" &&
      cp -R "$training/." "$scratch/site/content" &&
      chmod -R u+w "$scratch/site" &&
      rehearse build --site "$scratch/site" &&
      echo 'An edit.' >>"$scratch/site/content/blog/yaml.md" &&
      rehearse build --site "$scratch/site" --json &&
      awk '!seen[$0]++' "$scratch/all" >"$scratch/classes" &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" -XX:SharedArchiveFile="$scratch/archive" \
        -cp "$jar" &&
      mv -f "$scratch/archive" "$archive"
  ) >"$work/training.log" 2>&1 || {
    say "warning: that failed, so Sheaf will start more slowly; see $work/training.log"
    : >"$archive"
  }
  rm -rf "$scratch"
}

launch() {
  set -- -jar "$jar" "$@"
  [ -z "$work" ] || set -- -Dsheaf.cache="$work/cache" "$@"
  [ ! -s "$archive" ] || set -- -XX:SharedArchiveFile="$archive" "$@"
  # shellcheck disable=SC2086
  exec "$java" $flags "$@"
}
