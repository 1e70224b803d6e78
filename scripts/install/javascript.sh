# A part of scripts/check-install: the front ends of the manual, in the projects that Maven and Gradle have built.

# Prints the manual's block that is marked javascript=<file>.
javascript_block() {
  block "javascript=$1" "$(cd "$work/clone" && grep -rl 'javascript=pom.xml' docs)"
}

# Installs Vite and TypeScript in the folder above the projects, where each of them finds both.
set_up_vite() {
  PATH=$PATH:$("$work/clone/scripts/install-node-tools" 2>/dev/null) || fail "scripts/install-node-tools failed"
  npm install --silent --no-audit --no-fund --prefix "$work" vite@8.4.5
  PATH=$work/node_modules/.bin:$work/clone/scripts/node/node_modules/.bin:$PATH
}

write_front_ends() {
  local file
  for file in frontend/src/main.ts src/main/resources/static/index.html; do
    mkdir -p "$(dirname "$file")"
    javascript_block "$file" >"$file"
  done
  echo '<a>Your order</a><script type="module" src="/src/main.ts"></script>' >frontend/index.html
}

# check_front_ends <the folder of static files that the build made>
check_front_ends() {
  local folder
  (cd frontend && tsc --strict --noEmit --module preserve src/main.ts && vite build --logLevel error)
  if ! command -v chromium >/dev/null; then
    [ -z "${ROUTEMATCH_REQUIRE_BROWSER:-}" ] || fail "there is no chromium on the PATH"
    echo "The pages are built but not opened, as there is no chromium on the PATH." >&2
    return
  fi
  for folder in frontend/dist "$1"; do
    expect "the link in $folder" '<a href="/orders/7">' \
      "$(node "$checkout/scripts/install/open-page.mjs" "$folder" "$work/chromium" | grep -o '<a[^>]*>')"
  done
}

check_maven_javascript() {
  local pom
  cd "$work/maven"
  write_front_ends
  pom=$(sed '/<build>/,$d' pom.xml)
  printf '%s\n' "$pom" "$(javascript_block pom.xml)" '</project>' >pom.xml
  rm -r target
  mvn -B -ntp -q -Dmaven.repo.local="$repository" process-classes
  check_front_ends target/classes/static
}

# It works in a copy, since the checks of incremental builds go on in the first project.
check_gradle_javascript() {
  mkdir "$work/gradle-javascript"
  cp -r "$work"/gradle/{src,*.gradle.kts} "$work/gradle-javascript"
  (
    cd "$work/gradle-javascript"
    write_front_ends
    javascript_block build.gradle.kts >>build.gradle.kts
    gradle -q classes
    check_front_ends build/resources/main/static
  )
}
