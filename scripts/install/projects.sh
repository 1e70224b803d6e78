# A part of scripts/check-install: the three projects of docs/setup.md, made from its fenced blocks.

# block <word> [page] prints the block that has this word after its language, such as file=pom.xml.
block() {
  local page=${2:-docs/setup.md}
  awk -v name="$1" '
    inside && /^```/ { exit }
    inside { print; found = 1 }
    /^```/ && $2 == name { inside = 1 }
    END { exit !found }' "$work/clone/$page" || fail "$page has no block $1"
}

# build_project <tool> <its own files...> writes a project, enters it, and runs the page's commands there.
build_project() {
  local file commands output expected router
  for file in src/main/java/shop/{Shop,Order,Main}.java "${@:2}"; do
    mkdir -p "$(dirname "$work/$1/$file")"
    block "file=$file" >"$work/$1/$file"
  done
  cd "$work/$1"
  commands=$(block "run=$1")
  expected=$(block output)
  output=$(HOME=$work/home MAVEN_OPTS="${MAVEN_OPTS:-} -Dmaven.repo.local=$repository" bash -euc "$commands") ||
    fail "the commands for $1 failed: $output"
  # Some builds of Maven print a colour reset even when quiet.
  expect "output of $1" "$expected" "${output//$'\e[0m'/}"
  router=$(find . -name ShopRouter.java)
  grep -qF "\`${router#./}\`" "$work/clone/docs/setup.md" || fail "docs/setup.md does not say that $1 writes $router"
}

# Checks that the folder of a program's dependencies has the runtime that was just installed, and nothing else.
expect_only_runtime() {
  expect "jars in $1" "routematch-runtime-$version.jar" "$(find "$1" -type f ! -name shop.jar -exec basename {} \;)"
  cmp "$1/routematch-runtime-$version.jar" "$(installed runtime)"
}

check_maven() {
  build_project maven pom.xml
  expect_only_runtime target/dependency
}

check_gradle() {
  build_project gradle settings.gradle.kts build.gradle.kts
  expect_only_runtime build/install/shop/lib
}

check_javac() {
  build_project javac src/main/java/module-info.java
  # Runs the page's commands again with no compiler, and with a java that only lists the modules that it can see.
  local modules
  modules=$(HOME=$work/home bash -euc "javac() { :; }; java() { command java --list-modules \"\$@\"; }; $(block run=javac)")
  expect "modules from outside the JDK" "dev.routematch shop" "$(awk -F '[@ ]' '/file:/ { print $1 }' <<<"$modules" | sort | xargs)"
}
