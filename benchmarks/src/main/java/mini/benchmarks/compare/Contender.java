package mini.benchmarks.compare;

/** An implementation to time, as shell commands. In {@code run}, $1 is the workload, $2 the input and $3 mini's file. */
enum Contender {
    NATIVE("mini native", "test -x \"$MINI_NATIVE\"", "\"$MINI_NATIVE\" run $3 $2"),
    BASELINE("baseline", "test -x \"$MINI_BASELINE\"", "\"$MINI_BASELINE\" run $3 $2"),
    JVM("mini JVM", "true", "../launcher/target/mini/bin/mini run $3 $2"),
    CHEZ(
            "Chez Scheme",
            "cp peers/peer.ss target && echo '(compile-program \"target/peer.ss\")' | scheme -q --optimize-level 2 && test -f target/peer.so",
            "scheme --program target/peer.so $1 $2"),
    OCAML(
            "OCaml Zarith",
            "cp peers/peer.ml target && cd target && ocamlfind ocamlopt -O3 -package zarith -linkpkg peer.ml -o peer-ocaml",
            "bash -c 'ulimit -s unlimited && exec \"$@\"' - target/peer-ocaml $1 $2"),
    NODE(
            "Node BigInt",
            "node --version",
            "bash -c 'ulimit -s unlimited && exec \"$@\"' - node --stack-size=2000000 peers/peer.js $1 $2"),
    PYTHON("CPython", "python3 --version", "python3 peers/peer.py $1 $2"),
    C(
            "C, checked",
            "cc -O2 -o target/peer-c peers/peer.c",
            "bash -c 'ulimit -s unlimited && exec \"$@\"' - target/peer-c $1 $2");

    final String title;
    final String prepare;
    final String run;

    Contender(String title, String prepare, String run) {
        this.title = title;
        this.prepare = prepare;
        this.run = run;
    }

    /** A baseline is timed only if one is named. */
    boolean isWanted() {
        return this != BASELINE || System.getenv("MINI_BASELINE") != null;
    }

    /** Another implementation with exact integers. */
    boolean isPeer() {
        return this == CHEZ || this == OCAML || this == NODE || this == PYTHON;
    }
}
