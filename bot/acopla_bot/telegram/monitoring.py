"""/health and Prometheus's /metrics, on a port of their own."""

from collections import Counter
from collections.abc import Callable, Iterator

from aiohttp import web
from prometheus_client import (
    CONTENT_TYPE_LATEST,
    CollectorRegistry,
    ProcessCollector,
    generate_latest,
)
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

_COUNTERS = {
    "updates_handled": "Updates that became a turn",
    "updates_repeated": "Updates that had been handled already",
    "updates_refused": "Updates from strangers, anonymous senders or a flood",
    "updates_set_aside": "Updates that could not be parsed or handled",
    "replies_sent": "Replies delivered",
    "replies_dropped": "Replies that Telegram refused for good",
    "retries": "Calls to Telegram that were tried again",
    "commits_failed": "Transactions that the database refused",
}


class _Figures(Collector):
    def __init__(self, counts: Counter[str], waiting: Callable[[], int]) -> None:
        self._counts, self._waiting = counts, waiting

    def collect(self) -> Iterator[Metric]:
        for name, meaning in _COUNTERS.items():
            yield CounterMetricFamily(f"acopla_{name}", meaning, self._counts[name])
        yield GaugeMetricFamily(
            "acopla_outbox_waiting", "Replies not yet delivered", self._waiting()
        )


def monitoring_app(
    counts: Counter[str], waiting: Callable[[], int], faults: Callable[[], list[str]]
) -> web.Application:
    registry = CollectorRegistry()
    registry.register(_Figures(counts, waiting))
    ProcessCollector(registry=registry)

    async def health(_: web.Request) -> web.Response:
        found = faults()
        return web.Response(status=503 if found else 200, text="\n".join(found or ["ok"]) + "\n")

    async def metrics(_: web.Request) -> web.Response:
        return web.Response(
            body=generate_latest(registry), headers={"Content-Type": CONTENT_TYPE_LATEST}
        )

    app = web.Application()
    app.add_routes([web.get("/health", health), web.get("/metrics", metrics)])
    return app
