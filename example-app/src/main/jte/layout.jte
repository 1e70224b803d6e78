@import gg.jte.Content
@import static dev.routematch.example.Blog.LINKS
@param String title
@param Blog route = null
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Second Pouring</title>
  <link rel="stylesheet" href="${LINKS.staticFile("css/site.css").href()}">
  <link rel="icon" href="${LINKS.staticFile("cup.svg").href()}">
  <script type="module" src="${LINKS.staticFile("suggest.js").href()}"></script>
</head>
<body>
  <header>
    <a class="brand" href="${LINKS.home().href()}"><img src="${LINKS.staticFile("cup.svg").href()}" alt="">Second Pouring</a>
    <%-- A browser replaces the query of a GET form's action with the form's fields. --%>
    <form role="search" action="${LINKS.search("").href()}">
      <input type="search" name="q" value="${route instanceof Blog.Search search ? search.q() : ""}" placeholder="Search" aria-label="Search" autocomplete="off">
      <div class="suggestions" aria-live="polite"></div>
    </form>
    <nav>
      <a href="${LINKS.inspect().href()}">Inspect</a>
      <a href="${LINKS.listArticles().href()}">API</a>
      <a class="button" href="${LINKS.write().href()}">Write</a>
    </nav>
  </header>
  <main>
    ${content}
  </main>
  @if(route != null)
    <footer>This page is <a href="${LINKS.inspect().withMethod(BlogRouter.router().info(route).method()).withUrl(BlogRouter.print(route)).href()}"><code>${route.toString()}</code></a></footer>
  @endif
</body>
</html>
