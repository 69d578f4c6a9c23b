// Strategy 1 checks only the last letter of a window with the pattern's hash.
import java.util.Scanner;

public class Hashing {
  static final long RADIX = 0x1_003L, PRIME = (long) 1e9 + 21;

  static long sum(String word) {
    long total = 0;
    for (char letter : word.toCharArray()) total = Math.floorMod(RADIX * total + letter, PRIME);
    return total;
  }

  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    for (int cases = in.nextInt(); cases > 0; cases--) {
      String pattern = in.next(), text = in.next();
      String checked = pattern.substring(args[0].equals("1") ? pattern.length() - 1 : 0);
      int count = 0;
      for (int i = 0; i + pattern.length() <= text.length(); i++) {
        String window = text.substring(i, i + pattern.length());
        if (sum(window) == sum(pattern) && window.endsWith(checked)) count++;
      }
      System.out.println(count);
    }
  }
}
