"""As much of the Gist API as record.sh needs, on the loopback address. Each Gist is a folder of files."""

import json
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

gists = Path(sys.argv[1])
address_file = Path(sys.argv[2])


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        gist = gists / self.path.removeprefix("/gists/").strip("/")
        if gist.is_dir():
            self.show(gist)
        else:
            self.answer(404, {"message": "Not Found"})

    def do_POST(self):
        gist = gists / str(len(list(gists.glob("*"))) + 1)
        gist.mkdir(parents=True)
        self.change(gist)

    def do_PATCH(self):
        self.change(gists / self.path.removeprefix("/gists/"))

    def change(self, gist):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        for name, file in body["files"].items():
            if file is None:
                (gist / name).unlink()
            else:
                (gist / name).write_text(file["content"], encoding="utf-8")
        self.show(gist)

    def show(self, gist):
        files = {file.name: {"content": file.read_text(encoding="utf-8")} for file in sorted(gist.iterdir())}
        self.answer(200, {"id": gist.name, "files": files})

    def answer(self, status, body):
        content = json.dumps(body).encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, *_):
        pass


server = HTTPServer(("127.0.0.1", 0), Handler)
address_file.write_text(f"http://127.0.0.1:{server.server_port}")
server.serve_forever()
