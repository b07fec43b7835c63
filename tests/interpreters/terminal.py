"""Drives `mini repl` on a pseudo-terminal: terminal.py MINI AWAITED TYPED AWAITED TYPED ..."""
import os
import select
import subprocess
import sys
import termios

master, slave = os.openpty()
termios.tcsetwinsize(slave, (24, 100))
# As the controlling terminal of a new session, it turns Ctrl-C into a signal.
repl = subprocess.Popen([sys.argv[1], "repl"], preexec_fn=lambda: os.login_tty(slave))


def wait_for(*texts):
    seen = b""
    for text in texts:
        while text.encode() not in seen:
            if not select.select([master], [], [], 60)[0]:
                repl.kill()
                sys.exit(f"waited for {text!r}, but saw {seen!r}")
            seen += os.read(master, 4096)
        seen = seen[seen.index(text.encode()) :]


for awaited, typed in zip(sys.argv[2::2], sys.argv[3::2]):
    wait_for(awaited, "" if typed == "\x03" else "> ")
    os.write(master, typed.encode())
sys.exit(repl.wait(60))
