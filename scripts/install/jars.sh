# A part of scripts/check-install: installing from a clone, and what the installed jars must be.

# Makes a Maven repository that links to everything in the user's own, except routematch.
link_repository() {
  local own=$HOME/.m2/repository entry
  mkdir -p "$1/dev" "$own"/{com,org}
  for entry in "$own"/* "$own"/dev/*; do
    case ${entry#"$own"/} in
      dev | dev/routematch | 'dev/*') ;;
      *) ln -s "$entry" "$1/${entry#"$own"/}" ;;
    esac
  done
}

# install_clone <folder> <repository> [Maven option...]
# "mvn verify" has the tests, the format check and Error Prone, so they are left out here.
install_clone() {
  link_repository "$2"
  git -c advice.detachedHead=false clone -q --depth 1 "file://$checkout" "$1"
  (cd "$1" && mvn -B -ntp -q -Dmaven.repo.local="$2" -Dmaven.test.skip -Dspotless.check.skip \
    -Derrorprone.excluded='.*' "${@:3}" install)
}

# installed <library> [suffix] prints the path of an installed jar.
installed() {
  echo "$repository/dev/routematch/routematch-$1/$version/routematch-$1-$version${2:-}.jar"
}

check_jars() {
  local library sources pages
  expect "installed artifacts" "$(printf 'routematch-%s\n' parent "${libraries[@]}" | sort)" \
    "$(ls "$repository/dev/routematch")"
  version=$(basename "$repository"/dev/routematch/routematch-parent/*/)
  for library in "${libraries[@]}"; do
    sources=$(jar tf "$(installed "$library" -sources)")
    pages=$(jar tf "$(installed "$library" -javadoc)")
    grep -q '^dev/routematch/.*\.java$' <<<"$sources" || fail "the sources jar of $library has no source"
    grep -q 'dev/routematch/.*package-summary\.html$' <<<"$pages" || fail "the Javadoc of $library has no package"
    if grep /internal/ <<<"$pages"; then fail "the Javadoc of $library has internal packages"; fi
  done
}

# The second build differs in its folder, time, time zone and file modes.
check_reproducible() {
  (
    umask 002
    TZ=Asia/Kathmandu install_clone "$work/another/folder" "$work/another/repository" -pl '!example-app'
  )
  # Maven's own notes on an artifact hold the time of its installation.
  diff -r -x 'maven-metadata-local.xml' -x _remote.repositories \
    "$repository/dev/routematch" "$work/another/repository/dev/routematch" || fail "two builds of one commit differ"
}
