/* The floor for a harness: two threads that only start an interpreter on each program, and wait.
 * Usage: spawn INTERPRETER COUNT, in a folder with N.while and N.in for each N below COUNT.
 */
#define _POSIX_C_SOURCE 200809L
#include <fcntl.h>
#include <pthread.h>
#include <spawn.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

extern char **environ;
static atomic_int next;

static void *work(void *arguments) {
    char **argv = arguments;
    for (int n; (n = next++) < atoi(argv[2]);) {
        char program[32], input[32];
        snprintf(program, sizeof program, "%d.while", n);
        snprintf(input, sizeof input, "%d.in", n);
        posix_spawn_file_actions_t files;
        posix_spawn_file_actions_init(&files);
        posix_spawn_file_actions_addopen(&files, 0, input, O_RDONLY, 0);
        posix_spawn_file_actions_addopen(&files, 1, "/dev/null", O_WRONLY, 0);
        pid_t child;
        int status;
        if (posix_spawn(&child, argv[1], &files, NULL, (char *[]){argv[1], program, NULL}, environ) ||
            waitpid(child, &status, 0) != child || status != 0)
            exit(1);
        posix_spawn_file_actions_destroy(&files);
    }
    return NULL;
}

int main(int argc, char **argv) {
    pthread_t other;
    if (argc != 3 || pthread_create(&other, NULL, work, argv))
        return 2;
    work(argv);
    return pthread_join(other, NULL);
}
