# From the repository's root: docker build -f deploy/Dockerfile -t acopla .
FROM python:3.11-slim AS build
WORKDIR /source
COPY deploy/requirements*.txt ./
RUN python -m venv /opt/acopla \
    && /opt/acopla/bin/pip install --no-cache-dir -r requirements.txt \
    -r requirements-photos.txt -r requirements-voice.txt
COPY pyproject.toml README.md ./
COPY core core
COPY bot bot
COPY data data
COPY locales locales
RUN /opt/acopla/bin/pip install --no-cache-dir --no-deps .
RUN ACOPLA_VOICE_MODEL=/opt/acopla/whisper-small /opt/acopla/bin/acopla fetch-voice

FROM python:3.11-slim
RUN useradd --uid 10001 --no-create-home --shell /usr/sbin/nologin acopla \
    && install -d -o acopla -g acopla -m 700 /var/lib/acopla
COPY --from=build /opt/acopla /opt/acopla
ENV PATH=/opt/acopla/bin:$PATH ACOPLA_DB=/var/lib/acopla/acopla.db ACOPLA_METRICS_PORT=9090 \
    ACOPLA_VOICE_MODEL=/opt/acopla/whisper-small
USER 10001
WORKDIR /var/lib/acopla
VOLUME /var/lib/acopla
HEALTHCHECK --interval=30s --timeout=5s --start-period=20s \
    CMD ["python", "-c", "import os, urllib.request as r; r.build_opener(r.ProxyHandler({})).open(f'http://127.0.0.1:{os.environ[\"ACOPLA_METRICS_PORT\"]}/health', timeout=4)"]
ENTRYPOINT ["acopla"]
CMD ["run"]
