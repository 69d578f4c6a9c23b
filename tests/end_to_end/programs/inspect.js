// Added to a copy of a page. Uses it as a reader would, and leaves what it saw in the title.
{
  const all = (selector) => [...document.querySelectorAll(selector)];
  const names = () => all("#grid tbody tr").filter((row) => row.offsetHeight > 0).map((row) => row.querySelector("a").textContent);
  const seen = {
    planted: all("img, .planted").length,
    fetches: all("[src], link").length,
    headings: all("h2").map((heading) => heading.textContent),
    links: all("#grid a").map((link) => decodeURIComponent(link.pathname)),
    stone: all(".ring > text:not(.number)").map((letter) => letter.textContent).join(""),
    pattern: all(".ring .step text").map((letter) => letter.textContent).join(""),
    passages: all("#similar pre").length,
    text: document.body.textContent,
  };
  if (document.getElementById("grid")) {
    const score = all("#grid button")[1];
    score.click();
    seen.rising = names();
    score.click();
    seen.falling = names();
    const search = document.getElementById("search");
    search.value = "TRES";
    search.dispatchEvent(new Event("input"));
    seen.found = names();
  }
  for (const details of all("details")) details.open = true;
  document.body.style.width = "340px";
  seen.overflow = document.body.scrollWidth - document.body.clientWidth;
  document.documentElement.innerHTML = "<title>" + encodeURIComponent(JSON.stringify(seen)) + "</title>";
}
