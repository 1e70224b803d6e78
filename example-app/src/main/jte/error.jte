@import static dev.routematch.example.Blog.LINKS
@param int status
@param String message
@template.layout(title = "Error " + status, content = @`
  <div class="narrow">
    <h1>Error ${status}</h1>
    <p class="fault" role="alert">${message}</p>
    <p><a href="${LINKS.home().href()}">Go to the latest articles</a></p>
  </div>
`)
