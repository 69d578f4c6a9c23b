public class Searcher {
  private final List<Integer> found = new ArrayList<>();

  private static int search(String text, char[] pattern) {
    System.out.println(pattern);
    return text.indexOf(new String(pattern));
  }

  boolean has(CharSequence text, long n, String pattern) { return n > 0 && text.toString().contains(pattern); }

  public List<Integer> firsts(String text, List<String> patterns) {
    for (String pattern : patterns) found.add(search(text, pattern.toCharArray()));
    return found;
  }

  public static String prefix(String text, int k) { return text.substring(0, k); }

  public static void main(String[] words) { System.out.println(search(words[0], new char[1])); }
}
