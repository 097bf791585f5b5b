FROM rust:1.95-trixie AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/usr/local/cargo/registry \
    --mount=type=cache,target=/source/target \
    cargo build --release --locked --bin mapwarden \
    && install -s target/release/mapwarden /mapwarden \
    && mkdir /data

FROM debian:trixie-slim
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /mapwarden /usr/local/bin/mapwarden
COPY --from=build --chown=65532:65532 /data /data
USER 65532:65532
# The default store, mapwarden.db, lands here.
WORKDIR /data
VOLUME /data
ENV MAPWARDEN_LISTEN=0.0.0.0:8000 \
    MAPWARDEN_ADMIN_LISTEN=0.0.0.0:8001
EXPOSE 8000 8001
# With TLS or another port, override it with `mapwarden health --server URL`.
HEALTHCHECK --interval=10s --timeout=5s --start-period=2m CMD ["/usr/local/bin/mapwarden", "health"]
ENTRYPOINT ["/usr/local/bin/mapwarden"]
CMD ["serve"]
