// Each is named, so that no class of the student's can hide it.
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Calls a student's method: PedraDriver CLASS METHOD RESULT_KIND PARAMETER_KIND... */
final class PedraDriver {
  private static final int NO_SUCH_FUNCTION = 99;
  private static final int SMALL_INPUT = 200; // what the method prints is kept only up to this size

  private static boolean isNumber(Class<?> type) {
    return type == int.class || type == long.class || type == Integer.class || type == Long.class;
  }

  private static boolean fits(String kind, Class<?> type) {
    switch (kind) {
      case "number":
        return isNumber(type);
      case "bool":
        return type == boolean.class || type == Boolean.class;
      case "string":
        return type.isAssignableFrom(String.class) || type == char[].class;
      case "strings":
        return type == String[].class || type.isAssignableFrom(ArrayList.class);
      default:
        return isNumber(type.getComponentType()) || Iterable.class.isAssignableFrom(type);
    }
  }

  private static Method find(Class<?> owner, String name, String result, String[] kinds) {
    for (Method method : owner.getDeclaredMethods()) {
      Class<?>[] types = method.getParameterTypes();
      boolean isIt = method.getName().equals(name) && types.length == kinds.length;
      for (int i = 0; isIt && i < kinds.length; i++) isIt = fits(kinds[i], types[i]);
      if (isIt && fits(result, method.getReturnType())) return method;
    }
    return null;
  }

  // Null for a static method.
  private static Constructor<?> constructorFor(Method method) {
    if (Modifier.isStatic(method.getModifiers())) return null;
    for (Constructor<?> one : method.getDeclaringClass().getDeclaredConstructors()) {
      one.setAccessible(true);
      if (one.getParameterCount() == 0) return one;
    }
    System.exit(NO_SUCH_FUNCTION);
    return null;
  }

  private static Object argument(String kind, Class<?> type, BufferedReader calls) throws IOException {
    String line = calls.readLine();
    if (kind.equals("string")) return type == char[].class ? line.toCharArray() : line;
    if (kind.equals("number")) return type == Long.class ? (Object) Long.valueOf(line) : (Object) Integer.valueOf(line);
    String[] strings = new String[Integer.parseInt(line)];
    for (int i = 0; i < strings.length; i++) strings[i] = calls.readLine();
    return type == String[].class ? strings : new ArrayList<>(Arrays.asList(strings));
  }

  private static String shown(String kind, Object value) {
    if (value == null || kind.equals("number") || kind.equals("bool")) return String.valueOf(value);
    if (kind.equals("string"))
      return "\"".concat(value instanceof char[] ? new String((char[]) value) : value.toString()).concat("\"");
    StringJoiner numbers = new StringJoiner(kind.equals("column") ? "\n" : " ").setEmptyValue("[]");
    if (value instanceof Iterable) {
      for (Object item : (Iterable<?>) value) numbers.add(String.valueOf(item));
    } else {
      for (int i = 0; i < Array.getLength(value); i++) numbers.add(String.valueOf(Array.get(value, i)));
    }
    return numbers.toString();
  }

  private static void stop(Throwable error, PrintStream screen) {
    List<StackTraceElement> own = new ArrayList<>();
    for (StackTraceElement frame : error.getStackTrace()) {
      if (frame.getClassName().contains(".reflect.")) break;
      own.add(frame);
    }
    error.setStackTrace(own.toArray(new StackTraceElement[0]));
    error.printStackTrace(screen);
    System.exit(1);
  }

  public static void main(String[] words) throws Exception {
    String[] kinds = Arrays.copyOfRange(words, 3, words.length);
    Method method = find(Class.forName(words[0], false, PedraDriver.class.getClassLoader()), words[1], words[2], kinds);
    if (method == null) System.exit(NO_SUCH_FUNCTION);
    Constructor<?> constructor = constructorFor(method);
    if (System.getenv("PEDRA_ONLY_LOOK") != null) return;
    method.setAccessible(true);
    Class<?>[] types = method.getParameterTypes();

    File input = new File("pedra-calls.txt");
    PrintStream screen = System.err;
    if (input.length() > SMALL_INPUT) {
      System.setOut(new PrintStream(OutputStream.nullOutputStream()));
      System.setErr(System.out);
    }
    try (BufferedReader calls = new BufferedReader(new FileReader(input, StandardCharsets.UTF_8));
        Writer results = new BufferedWriter(new FileWriter("pedra-results.txt", StandardCharsets.UTF_8))) {
      while (calls.ready()) {
        Object[] arguments = new Object[kinds.length];
        for (int i = 0; i < kinds.length; i++) arguments[i] = argument(kinds[i], types[i], calls);
        Object value = method.invoke(constructor == null ? null : constructor.newInstance(), arguments);
        results.append(shown(words[2], value)).append('\n');
      }
    } catch (InvocationTargetException | ExceptionInInitializerError error) {
      stop(error.getCause(), screen);
    }
  }
}
