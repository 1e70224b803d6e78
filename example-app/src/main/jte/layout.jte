@import gg.jte.Content
@import java.util.List
@import static dev.routematch.example.BlogRouter.print
@param String title
@param Blog route = null
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Second Pouring</title>
  <link rel="stylesheet" href="${print(new Blog.StaticFile("css/site.css"))}">
  <link rel="icon" href="${print(new Blog.StaticFile("cup.svg"))}">
</head>
<body>
  <header>
    <a class="brand" href="${print(new Blog.Home())}"><img src="${print(new Blog.StaticFile("cup.svg"))}" alt="">Second Pouring</a>
    <%-- A browser replaces the query of a GET form's action with the form's fields. --%>
    <form role="search" action="${print(new Blog.Search("", 1, List.of()))}">
      @if(route instanceof Blog.Search search)
        <input type="search" name="q" value="${search.q()}" placeholder="Search" aria-label="Search">
        @for(String tag : search.tags())
          <input type="hidden" name="tag" value="${tag}">
        @endfor
      @else
        <input type="search" name="q" placeholder="Search" aria-label="Search">
      @endif
    </form>
    <nav>
      <a href="${print(Links.inspect(new Blog.Search("café", 2, List.of())))}">Inspect</a>
      <a href="${print(new Blog.Api.ListArticles("", 1, List.of()))}">API</a>
      <a class="button" href="${print(new Blog.Editor.Write())}">Write</a>
    </nav>
  </header>
  <main>
    ${content}
  </main>
  @if(route != null)
    <footer>This page is <a href="${print(Links.inspect(route))}"><code>${route.toString()}</code></a></footer>
  @endif
</body>
</html>
