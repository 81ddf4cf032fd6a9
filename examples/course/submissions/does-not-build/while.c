/* Unfinished, to show what a failed build looks like. */
int main(void) {
    return run(parse());
}
