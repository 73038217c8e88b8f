"""The web server. It answers only on loopback and under its own name, and has no address that leads to a file."""

import asyncio
import socket
from urllib.parse import quote

import uvicorn
from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from .pages import Page
from .preview import Preview

HOST = "127.0.0.1"

_LONGEST_WAIT = 25  # seconds
# A page of another site may neither frame a note nor load it.
_HEADERS = {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "SAMEORIGIN",
    "Cross-Origin-Resource-Policy": "same-origin",
}


def application(preview: Preview) -> Starlette:
    async def page(request: Request) -> Response:
        """With `after`, the answer waits for a newer version; so the open pages are the first to be made."""
        name, after = request.path_params.get("name"), request.query_params.get("after")
        if not await preview.wait(after, name, _LONGEST_WAIT) or await request.is_disconnected():
            return Response(status_code=204, headers=_HEADERS)
        version, made = await preview.page(name)
        return HTMLResponse(made.live(version), made.status, _HEADERS)

    async def pdf(request: Request) -> Response:
        name = request.path_params["name"]
        made = await preview.pdf(name)
        if isinstance(made, Page):
            return HTMLResponse(made.html, made.status, _HEADERS)
        named = {"Content-Disposition": f"inline; filename*=UTF-8''{quote(name)}.pdf"}
        return Response(made, 200, _HEADERS | named, "application/pdf")

    # Another site could point a name of its own at this machine, and then read the notes as its own pages.
    own_names = Middleware(TrustedHostMiddleware, allowed_hosts=[HOST, "localhost"], www_redirect=False)
    routes = [Route("/", page), Route("/{name}.html", page), Route("/{name}.pdf", pdf)]
    return Starlette(routes=routes, middleware=[own_names])


class Server(uvicorn.Server):
    def __init__(self, preview: Preview) -> None:
        options = uvicorn.Config(
            application(preview), log_config=None, access_log=False, lifespan="off", ws="none", proxy_headers=False
        )
        super().__init__(options)
        self._preview = preview

    async def main_loop(self) -> None:
        """Should the following of the files fail, the server ends too, rather than show old notes as current."""
        try:
            async with asyncio.TaskGroup() as tasks:
                following = tasks.create_task(self._preview.follow())
                await super().main_loop()
                following.cancel()
        finally:
            self._preview.close()


def listen(port: int) -> socket.socket:
    """Raises OSError for a port that is busy or not allowed."""
    return socket.create_server((HOST, port))
