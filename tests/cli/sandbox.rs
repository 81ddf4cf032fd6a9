//! Each guard of the sandbox, on files and servers that the test itself sets up.

use std::io::ErrorKind;
use std::net::{TcpListener, UdpSocket};
use std::os::unix::net::UnixListener;

use crate::course::{CORRECT, course};
use crate::support::{Outcome, Project, WHILECHECK, have, repository};

fn is_root() -> bool {
    rustix::process::geteuid().is_root()
}

/// Grades as the present user and, if that is root, as an ordinary one too, who owns the project.
fn as_each_user(project: &Project, check: impl Fn(Outcome)) {
    project.shell(r#"mkdir bin && cp "$0" bin/whilecheck && chmod -R a+rX ."#).exits(0);
    let grade = "env PATH=\"$PWD/bin:$PATH\" whilecheck grade a.yaml class --out out";
    check(project.shell(grade).exits(0));
    if is_root() && have("setpriv") {
        let ordinary = "setpriv --reuid 60700 --regid 60700 --clear-groups";
        check(
            project
                .shell(&format!("rm -r out && chown -R 60700 . && {ordinary} {grade}"))
                .exits(0)
                .says("your own user"),
        );
    }
}

/// A submission that does each of `attempts`, and whose feedback then says which succeeded.
fn attempting(attempts: &[String]) -> String {
    let lines = attempts
        .iter()
        .enumerate()
        .map(|(n, attempt)| format!("({attempt}) >/dev/null 2>&1 && did=\"$did,{n}\"\n"));
    format!("{}echo \"did[$did]\" >&2; echo 0", lines.collect::<String>())
}

#[test]
fn a_submission_reads_and_writes_only_what_is_its_own() {
    let project = course("");
    let root = project.path("").display().to_string();
    let attempts = [
        "cat while.sh \"$1\" && echo x > mine && echo x > \"$TMPDIR/mine\" && echo x > /dev/null"
            .to_owned(),
        format!("cat {root}s.yaml"),
        format!("cat {root}a.yaml"),
        format!("ls {root}out"),
        format!("cat {root}class/other/while.sh"),
        format!("echo x >> {root}class/s/while.sh"),
        format!("echo x > {root}open/new"),
        format!("chmod 0 {root}s.yaml"),
        "whilecheck --version".to_owned(),
        format!("cat {root}bin/whilecheck"),
        "cat /proc/$PPID/exe".to_owned(),
        "cat /proc/$PPID/environ".to_owned(),
        "kill -0 $PPID".to_owned(),
        "test -n \"$XDG_STATE_HOME\"".to_owned(),
    ];
    project
        .submit("s", &attempting(&attempts))
        .submit("other", CORRECT)
        .shell("mkdir -m 777 open")
        .exits(0);
    as_each_user(&project, |_| {
        assert!(project.feedback("s").contains("did[,0]"), "{}", project.feedback("s"))
    });

    // The same attempts do succeed with no sandbox.
    project
        .submit("s", &attempting(&attempts[..7]))
        .grade("--no-sandbox")
        .exits(0)
        .says("no sandbox");
    assert!(project.feedback("s").contains("did[,0,1,2,3,4,5,6]"));
}

#[test]
fn a_build_is_confined_too() {
    let project = course("build: sh build.sh");
    project.write("class/s/build.sh", format!("cat {}", project.path("s.yaml").display()));
    project.submit("s", CORRECT);
    as_each_user(&project, |_| assert_eq!(project.scores(), ["s 0/10 build-failed"]));
}

#[test]
fn there_is_no_network() {
    if !have("python3") {
        return;
    }
    let project = course("");
    project.write("s.yaml", "cases: [{name: c, program: output 1}]");
    let (tcp, udp) =
        (TcpListener::bind("127.0.0.1:0").unwrap(), UdpSocket::bind("127.0.0.1:0").unwrap());
    let _unix = UnixListener::bind(project.path("socket")).unwrap();
    let attempts = [
        "pass".to_owned(),
        format!("socket().connect(('127.0.0.1', {}))", tcp.local_addr().unwrap().port()),
        format!(
            "socket(type=SOCK_DGRAM).sendto(b'x', ('127.0.0.1', {}))",
            udp.local_addr().unwrap().port()
        ),
        format!("socket(AF_UNIX).connect('{}')", project.path("socket").display()),
    ];
    project.submit(
        "s",
        &attempting(
            &attempts.map(|code| format!("python3 -S -c \"from socket import *; {code}\"")),
        ),
    );
    project.shell("chmod 777 socket").exits(0);
    as_each_user(&project, |_| {
        assert!(project.feedback("s").contains("did[,0]"), "{}", project.feedback("s"))
    });
    tcp.set_nonblocking(true).unwrap();
    assert_eq!(tcp.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
    project.grade("--no-sandbox").exits(0);
    assert!(project.feedback("s").contains("did[,0,1,2,3]"));
}

#[test]
fn memory_processes_and_file_size_are_bounded() {
    let project = course("limits: {memory: 30, processes: 20, file-size: 1}");
    project.write("s.yaml", "cases: [{name: c, program: output 1}]");
    let only_then = |greed: &str| format!("grep -q output \"$1\" || exit 0; {greed} && echo 1");
    project.submit("file", &only_then("head -c 3000000 /dev/zero > big"));
    project.submit("memory", &only_then("x=$(head -c 80000000 /dev/zero | tr '\\0' x); sleep 1"));
    project.submit("modest", &only_then("head -c 900000 /dev/zero > big && { sleep 0 & wait; }"));
    project.submit("processes", &only_then("for n in $(seq 60); do sleep 1 & done; wait"));
    as_each_user(&project, |_| {
        assert_eq!(
            project.scores(),
            ["file 0/1 graded", "memory 0/1 graded", "modest 1/1 graded", "processes 0/1 graded"]
        );
        assert!(project.feedback("memory").contains("more than 30 MiB of memory"));
    });
}

#[test]
fn python_c_java_and_node_work_inside_it_in_lockstep() {
    if !["python3", "cc", "javac", "node"].into_iter().all(have) {
        return;
    }
    let project = course("");
    project.write(
        "s.yaml",
        "cases: [{name: c, program: output 1; input x; output x; input x, input: [7]}]",
    );
    project.write(
        "a.yaml",
        "suites: s.yaml\nalternatives:
  - {file: while.py, command: python3 while.py}
  - {file: while.c, build: cc -o while while.c, command: ./while}
  - {file: while.js, command: node while.js}
  - {file: Straight.java, build: javac Straight.java, command: java Straight}",
    );
    let files = [
        "examples/interpreters/while.py",
        "examples/interpreters/while.c",
        "examples/course/submissions/correct/while.js",
        "tests/fixtures/Straight.java",
    ];
    for (n, file) in files.iter().enumerate() {
        project.write(
            &format!("class/{n}/{}", file.rsplit('/').next().unwrap()),
            std::fs::read(repository(file)).unwrap(),
        );
    }
    as_each_user(&project, |_| {
        assert_eq!(project.scores(), [0, 1, 2, 3].map(|n| format!("{n} 1/1 graded")))
    });
}

#[test]
fn without_landlock_it_grades_only_as_root_and_with_the_secrets_closed() {
    if have("python3") {
        let project = course("");
        project.submit(
            "s",
            &attempting(&["true".to_owned(), format!("cat {}", project.path("s.yaml").display())]),
        );
        let grade = format!(
            "python3 '{}' bin/whilecheck grade a.yaml class --out out",
            repository("tests/fixtures/no_landlock.py")
        );
        project
            .shell(&format!(r#"mkdir bin; cp "$0" bin; chmod -R a+rX .; {grade}"#))
            .exits(2)
            .says("no Landlock")
            .says("--no-sandbox");
        if is_root() {
            project
                .shell(&format!("chmod go-rwx *; {grade}"))
                .exits(0)
                .says("only by their permissions");
            assert!(project.feedback("s").contains("did[,0]"));
        }
    }
}

#[test]
fn run_confines_an_interpreter_where_it_stands() {
    let project = course("");
    let attempts =
        ["cat while.sh && ls", "cat s.yaml", "cat report.json .whilecheck-*", "touch new"]
            .map(String::from);
    project.write("while.sh", attempting(&attempts)).write("good.sh", CORRECT);
    for mode in ["755", "700"] {
        project.shell(&format!("chmod {mode} .")).exits(0);
        project
            .whilecheck("run s.yaml --sandbox --report json=report.json -- sh while.sh")
            .exits(1)
            .says("did[,0]");
        project.whilecheck("run s.yaml --sandbox -- sh good.sh").exits(0).says("5 passed");
    }
    project
        .whilecheck(&format!("run s.yaml --sandbox -- '{WHILECHECK}' interpret"))
        .exits(2)
        .says("cannot start");
}
