#include "tools/preview/server.h"

#include <semaphore>

#include <fmt/core.h>
#include <httplib.h>

#include "tools/errors.h"
#include "tools/output.h"
#include "tools/picture/png.h"
#include "tools/preview/embedded.h"
#include "tools/preview/query.h"
#include "tools/preview/replies.h"
#include "tools/preview/tiles.h"

namespace wgc::tools::preview {
namespace {

using httplib::Request;
using httplib::Response;

constexpr const char* loopback = "127.0.0.1";
constexpr std::size_t most_connections = 32;
constexpr unsigned most_tiles_at_once = 4;  // as many as the page asks for
constexpr std::chrono::seconds status_patience{10};

// A foreign page can point a name of its own at 127.0.0.1, but cannot send one of these. Any port passes, because a
// tunnel may change it.
bool names_this_machine(std::string_view host) {
  host = host.substr(0, host.rfind(':'));
  return host == loopback || host == "localhost";
}

// Other sites may link to the page, but not put wgc to work.
bool is_allowed(const Request& request) {
  const std::string site = request.get_header_value("Sec-Fetch-Site");
  return names_this_machine(request.get_header_value("Host")) &&
         (request.path == "/" || site.empty() || site == "same-origin" || site == "none");
}

// Through a provider, since httplib would otherwise compress, which takes far longer than it saves on loopback.
void send(Response& response, std::string bytes, const char* media_type) {
  const std::size_t size = bytes.size();
  response.set_content_provider(size, media_type,
                                [body = std::move(bytes)](std::size_t, std::size_t, httplib::DataSink& sink) {
                                  return sink.write(body.data(), body.size());
                                });
}

void refuse(Response& response, int status, const std::string& reason) {
  response.status = status;
  response.set_content(reason, "text/plain; charset=utf-8");
}

class Routes {
 public:
  Routes(const Session& session, unsigned threads)
      : session_(session),
        easels_(std::min(threads, most_tiles_at_once)),
        threads_per_tile_((threads + most_tiles_at_once - 1) / most_tiles_at_once) {}

  void answer(const Request& request, Response& response) {
    if (!is_allowed(request)) return refuse(response, 403, "wgc preview answers only its own page, on this machine");
    if (request.method != "GET") return refuse(response, 405, "only GET is supported");
    if (request.has_header("Range")) return refuse(response, 416, "ranges are not supported");
    try {
      route(request.path, Query(request.params), response);
    } catch (const UsageError& error) {
      refuse(response, 400, error.what());
    } catch (const Failure& error) {
      refuse(response, 422, error.what());
    } catch (const std::exception& error) {
      refuse(response, 500, error.what());
    }
  }

 private:
  using Drawing = std::function<picture::Image(const View&, const Effort&)>;

  void route(const std::string& path, const Query& query, Response& response) {
    const auto send_json = [&](std::string json) { send(response, std::move(json), "application/json"); };
    if (path == "/status") {
      const Status status = session_.status_after(query.integer("after", 0, INT32_MAX), status_patience);
      send_json(status_json(status, session_.options().seed));
    } else if (path == "/world") {
      const std::shared_ptr<Revision> revision = session_.revision();
      send_json(world_json(*revision, *revision->scene(query.seed())));
    } else if (path == "/cell") {
      const auto y = query.has("y") ? std::optional(query.integer("y", 0, WGC_WORLD_HEIGHT - 1)) : std::nullopt;
      send_json(cell_json(query.view(session_), query.coordinate("x"), y, query.coordinate("z")));
    } else if (path == "/range") {
      const picture::Range range = fitting_range(query.view(session_), query.square());
      send_json(fmt::format(R"({{"low":{},"high":{}}})", range.low, range.high));
    } else if (path == "/ramp") {
      send(response, to_png(ramp(query.view(session_))), "image/png");
    } else if (path == "/tile") {
      send_drawing(response, query.view(session_), [square = query.square()](const View& view, const Effort& effort) {
        return map_tile(view, square, effort);
      });
    } else if (path == "/slice") {
      send_drawing(response, query.view(session_), [cut = query.slice()](const View& view, const Effort& effort) {
        return slice_tile(view, cut.first, cut.second, effort);
      });
    } else {
      const auto file = std::ranges::find(embedded_files(), path, &EmbeddedFile::path);
      if (file == embedded_files().end()) return refuse(response, 404, "no such page");
      send(response, std::string(file->bytes), file->media_type);
    }
  }

  // Draws after the headers have gone, because only then does httplib tell whether the browser still listens. A drawing
  // that is given up or fails closes the connection.
  void send_drawing(Response& response, View seen, Drawing drawing) {
    response.set_chunked_content_provider("image/png", [this, view = std::move(seen), draw = std::move(drawing)](
                                                           std::size_t, httplib::DataSink& sink) {
      std::string png;
      easels_.acquire();
      try {
        png = to_png(draw(view, {threads_per_tile_, [&] { return !view.revision->outdated && sink.is_writable(); }}),
                     picture::Packing::Fast);
      } catch (const Abandoned&) {
        png.clear();
      } catch (const std::exception& error) {
        print_message(fmt::format("wgc: error: {}\n", error.what()));
      }
      easels_.release();
      if (png.empty() || !sink.write(png.data(), png.size())) return false;
      sink.done();
      return true;
    });
  }

  const Session& session_;
  std::counting_semaphore<> easels_;  // one for each tile that may be drawn at once
  unsigned threads_per_tile_;
};

void configure(httplib::Server& server) {
  server.new_task_queue = [] { return new httplib::ThreadPool(most_connections); };
  server.set_tcp_nodelay(true).set_keep_alive_max_count(1000);
  // httplib's own choice, SO_REUSEPORT, would let two previews share a port and answer in turn.
  server.set_socket_options([](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof(yes));
  });
  server.set_default_headers({
      {"Content-Security-Policy",
       "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
       "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
      {"Cross-Origin-Resource-Policy", "same-origin"},
      {"X-Content-Type-Options", "nosniff"},
      {"Cache-Control", "no-store"},
  });
}

int bind_port(httplib::Server& server, std::optional<std::uint16_t> wanted) {
  const int port = wanted.value_or(usual_port);
  if (port != 0 && server.bind_to_port(loopback, port)) return port;
  const int chosen = wanted.value_or(0) == 0 ? server.bind_to_any_port(loopback) : -1;
  if (chosen < 0) throw Failure(fmt::format("cannot listen on {}:{}; --port 0 takes a free port", loopback, port));
  return chosen;
}

}  // namespace

void serve(const Session& session, std::optional<std::uint16_t> port, unsigned threads) {
  Routes routes(session, threads == 0 ? std::max(std::thread::hardware_concurrency(), 1U) : threads);
  httplib::Server server;
  configure(server);
  server.set_pre_routing_handler([&](const Request& request, Response& response) {
    routes.answer(request, response);
    return httplib::Server::HandlerResponse::Handled;
  });
  print_result(fmt::format("http://{}:{}/\n", loopback, bind_port(server, port)));
  flush_results();
  print_message("Open this in a browser. The map follows every save; Ctrl+C ends it.\n");
  if (!server.listen_after_bind()) throw Failure("cannot accept connections");
}

}  // namespace wgc::tools::preview
