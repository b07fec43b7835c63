# shellcheck shell=bash disable=SC2034,SC2154
# For programs that embed the languages: sets `jit_options` to what the JDK in JAVA_HOME needs to run Truffle with its
# JIT. `home` is the distribution.

jit_options=(-XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI --sun-misc-unsafe-memory-access=allow)
# A GraalVM has the compiler built in.
if [[ ! -e $JAVA_HOME/lib/libjvmcicompiler.so && ! -e $JAVA_HOME/lib/libjvmcicompiler.dylib ]]; then
  jit_options+=(--upgrade-module-path "$home/compiler")
fi
