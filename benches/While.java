import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A correct interpreter on the JVM, for the benchmarks. It turns each phrase into a closure. */
public final class While {
    /** Loosest first. The word "not" binds just above the comparisons. */
    private static final List<List<String>> LEVELS = List.of(
        List.of("or"), List.of("and"), List.of("=", "!=", "<", "<=", ">", ">="),
        List.of("+", "-"), List.of("*", "/", "%"));
    private static final int COMPARISONS = 2;

    private final ArrayDeque<String> tokens = new ArrayDeque<>();
    private final Map<String, BigInteger> state = new HashMap<>();
    private final BufferedReader in = new BufferedReader(new InputStreamReader(System.in));

    private While(String source) {
        Matcher matcher = Pattern.compile("\\w+|:=|[<>!]=|\\S").matcher(source);
        while (matcher.find()) tokens.add(matcher.group());
        tokens.add("the end");
    }

    public static void main(String[] arguments) throws IOException {
        new While(Files.readString(Path.of(arguments[0]))).sequence("the end").run();
    }

    private boolean eat(String token) {
        return token.equals(tokens.peek()) && tokens.poll() != null;
    }

    private void expect(String token) {
        if (!eat(token)) throw new IllegalArgumentException("expected " + token);
    }

    private Runnable sequence(String closer) {
        List<Runnable> parts = new ArrayList<>();
        do parts.add(statement()); while (eat(";"));
        expect(closer);
        return () -> parts.forEach(Runnable::run);
    }

    private Runnable statement() {
        if (eat("skip")) return () -> {};
        if (eat("(")) return sequence(")");
        if (eat("input")) return assign(tokens.poll(), this::read);
        if (eat("output")) {
            Supplier<BigInteger> value = expression(0);
            return () -> System.out.println(value.get());
        }
        if (eat("if")) {
            Supplier<BigInteger> guard = expression(0);
            expect("then");
            Runnable then = statement();
            expect("else");
            Runnable otherwise = statement();
            return () -> (holds(guard) ? then : otherwise).run();
        }
        if (eat("while")) {
            Supplier<BigInteger> guard = expression(0);
            expect("do");
            Runnable body = statement();
            return () -> { while (holds(guard)) body.run(); };
        }
        String name = tokens.poll();
        expect(":=");
        return assign(name, expression(0));
    }

    private Runnable assign(String name, Supplier<BigInteger> value) {
        return () -> state.put(name, value.get());
    }

    private BigInteger read() {
        try {
            return new BigInteger(in.readLine());
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private Supplier<BigInteger> expression(int level) {
        if (level == LEVELS.size()) return atom();
        if (level == COMPARISONS && eat("not")) {
            Supplier<BigInteger> operand = expression(level);
            return () -> truth(!holds(operand));
        }
        Supplier<BigInteger> result = expression(level + 1);
        while (LEVELS.get(level).contains(tokens.peek())) {
            String symbol = tokens.poll();
            Supplier<BigInteger> left = result, right = expression(level + 1);
            result = () -> apply(symbol, left, right);
        }
        return result;
    }

    private Supplier<BigInteger> atom() {
        String token = tokens.poll();
        if (token.equals("-")) {
            Supplier<BigInteger> operand = atom();
            return () -> operand.get().negate();
        }
        if (token.equals("(")) {
            Supplier<BigInteger> inner = expression(0);
            expect(")");
            return inner;
        }
        if (token.equals("true") || token.equals("false")) return () -> truth(token.equals("true"));
        if (!Character.isDigit(token.charAt(0))) return () -> state.getOrDefault(token, BigInteger.ZERO);
        BigInteger number = new BigInteger(token);
        return () -> number;
    }

    private static BigInteger apply(String symbol, Supplier<BigInteger> left, Supplier<BigInteger> right) {
        if (symbol.equals("and")) return truth(holds(left) && holds(right));
        if (symbol.equals("or")) return truth(holds(left) || holds(right));
        BigInteger a = left.get(), b = right.get();
        return switch (symbol) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            case "/" -> a.divide(b);
            case "%" -> a.remainder(b);
            case "=" -> truth(a.equals(b));
            case "!=" -> truth(!a.equals(b));
            case "<" -> truth(a.compareTo(b) < 0);
            case "<=" -> truth(a.compareTo(b) <= 0);
            case ">" -> truth(a.compareTo(b) > 0);
            default -> truth(a.compareTo(b) >= 0);
        };
    }

    private static boolean holds(Supplier<BigInteger> condition) {
        return condition.get().signum() != 0;
    }

    private static BigInteger truth(boolean holds) {
        return holds ? BigInteger.ONE : BigInteger.ZERO;
    }
}
