# shellcheck shell=bash
# Sets JAVA_HOME to a JDK 25, or says what to install and exits.

is_jdk_25() {
  [[ -x $1/bin/java && -r $1/release && $(<"$1/release") == *'JAVA_VERSION="25'* ]]
}

find_jdk() {
  local home
  for home in "${JAVA_HOME:-}" "${GRAALVM_HOME:-}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if is_jdk_25 "$home"; then
      export JAVA_HOME=$home
      return
    fi
  done
  if home=$(command -v java) && home=$(readlink -f "$home") && is_jdk_25 "${home%/bin/java}"; then
    export JAVA_HOME=${home%/bin/java}
    return
  fi
  echo "mini: error: no JDK 25 found. Install one, such as Eclipse Temurin 25 or GraalVM 25," >&2
  echo "and set JAVA_HOME to it if it is not in a usual place." >&2
  exit 2
}

find_jdk
