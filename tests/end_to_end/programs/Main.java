import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A right solution. */
public class Main {
  static int find(String pattern, String text) {
    int laps = pattern.length() / text.length() + 2;
    int at = text.repeat(laps).indexOf(pattern);
    if (at >= 0) return at + 1;
    at = new StringBuilder(text).reverse().toString().repeat(laps).indexOf(pattern);
    return at >= 0 ? text.length() - at : 0;
  }

  static byte[] garbage;

  public static void main(String[] args) throws Exception {
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    // More garbage than the memory limit, which the collector must be left to clear.
    for (int i = 0; i < (lines.size() == 5 ? 400 : 0); i++) garbage = new byte[1 << 20];
    try (PrintWriter out = new PrintWriter("entrada.out")) {
      for (String line : lines.subList(1, lines.size())) {
        int position = find(line.split(" ")[0], line.split(" ")[1]);
        out.println(position > 0 ? "S " + position : "N");
      }
    }
  }
}
