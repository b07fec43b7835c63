# shellcheck shell=sh
# Sets JAVA_HOME to a JDK 25, or says what to install and exits.

use_jdk() {
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return
  while read -r jdk_fact; do
    case $jdk_fact in 'JAVA_VERSION="25'*) export JAVA_HOME="$1" && return ;; esac
  done <"$1/release"
  false
}

find_jdk() {
  for jdk_folder in "${JAVA_HOME:-}" "${GRAALVM_HOME:-}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if use_jdk "$jdk_folder"; then return; fi
  done
  # macOS knows its installed JDKs. The `java` of the PATH may be a link or a shim, so it is asked where it lives.
  use_jdk "$(/usr/libexec/java_home -v 25 2>/dev/null)" ||
    use_jdk "$(java -XshowSettings:properties -version 2>&1 </dev/null | sed -n 's/^ *java\.home = //p')"
}

if ! find_jdk; then
  echo "mini: error: no JDK 25 found. Install one, such as Eclipse Temurin 25 or GraalVM 25," >&2
  echo "and set JAVA_HOME to it if it is not in a usual place." >&2
  exit 2
fi
