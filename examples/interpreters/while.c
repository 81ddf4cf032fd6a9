/* An interpreter for While with 64-bit integers. It never flushes, and passes all the same.
 *
 *     cc -O2 -o while while.c
 *     whilecheck run --bits 64 -- ./while
 */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum kind {
    OR, AND, EQ, NE, LT, LE, GT, GE, ADD, SUB, MUL, DIV, REM, /* in the order of `operators` */
    NOT, NEG, CELL, SKIP, ASSIGN, INPUT, OUTPUT, SEQ, IF, WHILE
};

enum { NOT_LEVEL = 2, TIGHTEST_LEVEL = 4 };

static const struct {
    const char *symbol;
    int level;
} operators[] = {
    {"or", 0}, {"and", 1}, {"=", 2}, {"!=", 2}, {"<", 2}, {"<=", 2}, {">", 2},
    {">=", 2}, {"+", 3},   {"-", 3}, {"*", 4},  {"/", 4}, {"%", 4},
};

/* A CELL is a literal or a variable. All uses of a variable share one, and `a` links them. */
struct node {
    enum kind kind;
    struct node *a, *b, *c;
    int64_t value;
    const char *name;
    size_t name_length;
};

static const char *token; /* the current token, within the source */
static size_t length;
static struct node *variables;

static _Noreturn void fail(const char *message) {
    fprintf(stderr, "%s\n", message);
    exit(1);
}

static struct node *make(enum kind kind, struct node *a, struct node *b, struct node *c) {
    struct node *node = malloc(sizeof *node);
    if (!node) fail("out of memory");
    *node = (struct node){.kind = kind, .a = a, .b = b, .c = c};
    return node;
}

/* Parsing */

static int is_word(char c) { return isalnum((unsigned char)c) || c == '_'; }

static void advance(void) {
    token += length;
    while (isspace((unsigned char)*token)) token++;
    for (length = 0; is_word(token[length]);) length++;
    if (length == 0 && *token) length = strchr(":<>!", *token) && token[1] == '=' ? 2 : 1;
}

static int eat(const char *text) {
    if (strlen(text) != length || strncmp(token, text, length) != 0) return 0;
    advance();
    return 1;
}

static void expect(const char *text) {
    if (!eat(text)) fail("syntax error");
}

static struct node *variable(void) {
    if (!is_word(*token)) fail("syntax error");
    struct node *cell = variables;
    while (cell && (cell->name_length != length || strncmp(cell->name, token, length) != 0))
        cell = cell->a;
    if (!cell) {
        cell = variables = make(CELL, variables, NULL, NULL);
        cell->name = token;
        cell->name_length = length;
    }
    advance();
    return cell;
}

static struct node *literal(int64_t value) {
    struct node *cell = make(CELL, NULL, NULL, NULL);
    cell->value = value;
    return cell;
}

static struct node *expression(int level);

static struct node *atom(void) {
    if (eat("-")) return make(NEG, atom(), NULL, NULL);
    if (eat("true")) return literal(1);
    if (eat("false")) return literal(0);
    if (eat("(")) {
        struct node *inner = expression(0);
        expect(")");
        return inner;
    }
    if (!isdigit((unsigned char)*token)) return variable();
    struct node *number = literal(strtoll(token, NULL, 10));
    advance();
    return number;
}

static struct node *expression(int level) {
    if (level > TIGHTEST_LEVEL) return atom();
    if (level == NOT_LEVEL && eat("not")) return make(NOT, expression(level), NULL, NULL);
    struct node *left = expression(level + 1);
    for (;;) {
        enum kind op = OR;
        while (op <= REM && !(operators[op].level == level && eat(operators[op].symbol))) op++;
        if (op > REM) return left;
        left = make(op, left, expression(level + 1), NULL);
    }
}

static struct node *program(const char *closer);

static struct node *statement(void) {
    if (eat("skip")) return make(SKIP, NULL, NULL, NULL);
    if (eat("(")) return program(")");
    if (eat("input")) return make(INPUT, variable(), NULL, NULL);
    if (eat("output")) return make(OUTPUT, expression(0), NULL, NULL);
    if (eat("if")) {
        struct node *guard = expression(0);
        expect("then");
        struct node *then = statement();
        expect("else");
        return make(IF, guard, then, statement());
    }
    if (eat("while")) {
        struct node *guard = expression(0);
        expect("do");
        return make(WHILE, guard, statement(), NULL);
    }
    struct node *target = variable();
    expect(":=");
    return make(ASSIGN, target, expression(0), NULL);
}

/* A list of statements, linked through `b`. */
static struct node *program(const char *closer) {
    struct node *first = make(SEQ, statement(), NULL, NULL);
    for (struct node *last = first; eat(";"); last = last->b)
        last->b = make(SEQ, statement(), NULL, NULL);
    expect(closer);
    return first;
}

/* Running */

static int64_t evaluate(const struct node *e) {
    if (e->kind == CELL) return e->value;
    int64_t a = evaluate(e->a);
    if (e->kind == NOT) return !a;
    if (e->kind == NEG) return (int64_t)(0 - (uint64_t)a);
    if (e->kind == AND) return a && evaluate(e->b);
    if (e->kind == OR) return a || evaluate(e->b);
    int64_t b = evaluate(e->b);
    switch (e->kind) {
    case EQ: return a == b;
    case NE: return a != b;
    case LT: return a < b;
    case LE: return a <= b;
    case GT: return a > b;
    case GE: return a >= b;
    /* Signed overflow is undefined in C, so these wrap through unsigned arithmetic. */
    case ADD: return (int64_t)((uint64_t)a + (uint64_t)b);
    case SUB: return (int64_t)((uint64_t)a - (uint64_t)b);
    case MUL: return (int64_t)((uint64_t)a * (uint64_t)b);
    default:
        if (b == 0) fail("division by zero");
        if (b == -1) return e->kind == DIV ? (int64_t)(0 - (uint64_t)a) : 0;
        return e->kind == DIV ? a / b : a % b;
    }
}

static void run(const struct node *s) {
    switch (s->kind) {
    case ASSIGN: s->a->value = evaluate(s->b); break;
    case INPUT:
        if (scanf("%" SCNd64, &s->a->value) != 1) fail("no more input");
        break;
    case OUTPUT: printf("%" PRId64 "\n", evaluate(s->a)); break;
    case SEQ:
        for (; s; s = s->b) run(s->a);
        break;
    case IF: run(evaluate(s->a) ? s->b : s->c); break;
    case WHILE:
        /* A compiler may assume that a loop ends, unless its condition is a constant. */
        for (;;) {
            if (!evaluate(s->a)) break;
            run(s->b);
        }
        break;
    default: break;
    }
}

int main(int argc, char **argv) {
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (!file || fseek(file, 0, SEEK_END) != 0) fail("usage: while PROGRAM");
    long size = ftell(file);
    char *source = size < 0 ? NULL : calloc((size_t)size + 1, 1);
    rewind(file);
    if (!source || fread(source, 1, (size_t)size, file) != (size_t)size) fail("cannot read the program");
    fclose(file);

    token = source;
    advance();
    run(program(""));
    return 0;
}
