# A part of scripts/check-install: what only Gradle is asked, in the project that check_gradle has built.

set_up_gradle() {
  local prefix=$HOME/.cache/routematch/gradle
  if ! command -v gradle >/dev/null; then
    if [ ! -x "$prefix/bin/gradle" ]; then
      command -v micromamba >/dev/null || fail "put gradle on PATH, or micromamba to install it with"
      micromamba create -q -y -p "$prefix" --override-channels -c conda-forge --no-deps gradle=9.3.1
    fi
    PATH=$prefix/bin:$PATH
  fi
  export GRADLE_USER_HOME=$work/gradle-home
  mkdir "$GRADLE_USER_HOME"
  # The timeout ends the daemon even if this script is killed.
  cat >"$GRADLE_USER_HOME/gradle.properties" <<EOF
systemProp.maven.repo.local=$repository
org.gradle.daemon.idletimeout=60000
org.gradle.jvmargs=-Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1
EOF
}

# Stops the daemons of this run, which has a Gradle home of its own, and waits until they are gone.
stop_gradle() {
  local log pid
  [ -d "$work/gradle-home/daemon" ] || return 0
  gradle -q --stop || return
  for log in "$work"/gradle-home/daemon/*/daemon-*.out.log; do
    pid=${log##*/daemon-}
    for _ in {1..100}; do
      kill -0 "${pid%%.*}" 2>/dev/null || break
      sleep 0.1
    done
  done
}

# edit <class> <sed command>
edit() {
  local file=src/main/java/shop/$1.java before
  before=$(<"$file")
  sed "$2" <<<"$before" >"$file"
  [ "$before" != "$(<"$file")" ] || fail "$2 changes nothing in $file"
}

# Builds after an edit. A full compilation would write StockRouter again, and so would an aggregating processor.
rebuild() {
  local log=$work/gradle.log
  touch "$work/before-build"
  gradle --info installDist >"$log" 2>&1 || fail "$1: the build failed: $(tail -n 40 "$log")"
  grep -q 'Incremental compilation of' "$log" || fail "$1: not incremental: $(grep 'Full recompilation' "$log")"
  expect "$1: routers written" ShopRouter.java \
    "$(find build/generated -name '*Router.java' -newer "$work/before-build" -exec basename {} \; | sort | xargs)"
  expect "$1: unrelated classes compiled" "" "$(find build/classes -name 'Stock*' -newer "$work/before-build")"
}

# answers <target> <answer>
answers() {
  expect "GET $1" "$2" "$(build/install/shop/bin/shop "$1")"
}

check_incremental() {
  echo 'package shop; @dev.routematch.Route("/stock") record Stock() {}' >src/main/java/shop/Stock.java
  gradle -q installDist
  [ -n "$(find build/generated -name StockRouter.java)" ] || fail "Stock got no router"

  edit Order 's|/orders/|/purchases/|'
  rebuild "a changed template"
  answers /purchases/7 'Order[id=7]'
  answers /orders/7 'status 404'

  edit Order 's|long id|long id, @dev.routematch.Param(defaultValue = "1") int page|'
  rebuild "a new component"
  answers '/purchases/7?page=2' 'Order[id=7, page=2]'

  echo 'package shop; @dev.routematch.Route("/cart") public record Cart() implements Shop {}' >src/main/java/shop/Cart.java
  edit Shop 's|permits|permits Cart,|'
  rebuild "an added record"
  answers /cart 'Cart[]'
  answers /purchases/7 'Order[id=7, page=1]'

  rm src/main/java/shop/Order.java
  edit Shop 's|, Order||'
  rebuild "a removed record"
  answers /purchases/7 'status 404'
  answers /cart 'Cart[]'
  answers / 'Home[]'
}

# Asks Gradle what each POM hands on to a user's build, to find a test or build dependency among it.
check_dependencies() {
  local library expected
  for library in "${libraries[@]}"; do
    cat >>build.gradle.kts <<EOF
configurations.detachedConfiguration(dependencies.create("dev.routematch:routematch-$library:$version"))
  .incoming.resolutionResult.root.dependencies
  .flatMap { (it as ResolvedDependencyResult).selected.dependencies }
  .map { (it as ResolvedDependencyResult).selected.moduleVersion!!.name }
  .let { file("$library.dependencies").writeText(it.sorted().joinToString(" ")) }
EOF
  done
  gradle -q help >/dev/null
  for library in "${libraries[@]}"; do
    case $library in
      runtime) expected='' ;;
      processor) expected='javapoet routematch-runtime' ;;
      servlet | spring | check) expected='routematch-runtime' ;;
      thymeleaf) expected='routematch-check' ;;
    esac
    expect "dependencies of $library" "$expected" "$(<"$library.dependencies")"
  done
}
