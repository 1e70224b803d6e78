@import dev.routematch.RouteInfo
@import java.util.List
@import static dev.routematch.example.Blog.LINKS
@param Blog.Inspect route
@param Inspection inspection
!{List<Blog.Inspect> samples = List.of(
    new Blog.Inspect("GET", "/search?page=1&tag=tea&q=a+cup"),
    new Blog.Inspect("GET", "/search?page=two"),
    new Blog.Inspect("GET", "/posts/green-tea-twice.html"),
    new Blog.Inspect("GET", "/archive/2025/13"),
    new Blog.Inspect("PUT", "/articles/green-tea-twice"));}
@template.layout(title = "Inspect a URL", content = @`
  <h1>Inspect a URL</h1>
  <form class="request" action="${LINKS.inspect().href()}">
    <input name="method" value="${route.method()}" aria-label="Method" size="7" autocapitalize="characters" spellcheck="false" required>
    <input name="url" value="${route.url()}" aria-label="URL" autocapitalize="none" spellcheck="false" required>
    <button>Match</button>
  </form>
  <p class="tags samples">
    @for(Blog.Inspect sample : samples)
      <a class="tag" href="${LINKS.from(sample).href()}">${sample.method()} ${sample.url()}</a>
    @endfor
  </p>
  <section class="card">
    <h2 class="${inspection.status() < 400 ? "good" : "bad"}">${inspection.status() == 200 ? "A match" : "Status " + inspection.status()}</h2>
    <div id="result">
      @for(Line line : inspection.result())
        <samp>${line.before()}@if(line.marked() != null)<mark>${line.marked()}</mark>@endif${line.after()}</samp>
      @endfor
    </div>
    @if(inspection.link().isPresent())
      <h3>Canonical link</h3>
      <p id="link">
        @if(inspection.winner().orElseThrow().method().equals("GET"))
          <a href="${inspection.link().get()}"><code>${inspection.link().get()}</code></a>
        @else
          <code>${inspection.link().get()}</code>
        @endif
      </p>
      !{Calls calls = Calls.of(inspection.linked().get());}
      <h3>In Java</h3>
      <pre id="java">${calls.java()}</pre>
      <h3>In JavaScript</h3>
      <pre id="javascript">${calls.javaScript()}</pre>
    @endif
    @if(inspection.winner().isPresent())
      <h3>What the processor wrote</h3>
      <pre id="source">${Inspection.sourceOf(inspection.winner().get())}</pre>
    @endif
  </section>
  <div class="card scroll">
    <table>
      <thead><tr><th>Method</th><th>Template</th><th>Parameters</th><th>Record</th></tr></thead>
      <tbody>
        @for(RouteInfo info : Inspection.routes())
          <tr class="${inspection.winner().filter(info::equals).isPresent() ? "winner" : null}">
            <td>${info.method()}</td>
            <td>${info.template()}</td>
            <td>${String.join(", ", info.parameters().stream().map(Object::toString).toList())}</td>
            <td>${Inspection.nameOf(info)}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
`)
