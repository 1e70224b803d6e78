@import static dev.routematch.example.BlogRouter.print
@param int status
@param String message
@template.layout(title = "Error " + status, content = @`
  <div class="narrow">
    <h1>Error ${status}</h1>
    <p class="fault" role="alert">${message}</p>
    <p><a href="${print(new Blog.Home())}">Go to the latest articles</a></p>
  </div>
`)
