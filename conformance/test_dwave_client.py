"""Checks `--backend dwave` as a process: behind TLS and a proxy, and when it is killed. All of it is on loopback."""

import base64
import datetime
import ipaddress
import json
import random
import select
import socket
import socketserver
import ssl
import subprocess
import threading
import time
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from emulation import SPLITQ, TOKEN, emulator, isolate

LOOPBACK = "127.0.0.1"
KEYS = {"ec": lambda: ec.generate_private_key(ec.SECP256R1()), "rsa": lambda: rsa.generate_private_key(65537, 2048)}


@pytest.fixture(autouse=True)
def isolated(monkeypatch, tmp_path):
    isolate(monkeypatch, tmp_path)


@pytest.fixture(scope="module")
def torus(tmp_path_factory):
    file = tmp_path_factory.mktemp("model") / "torus.txt"
    subprocess.run([SPLITQ, "generate", "torus", "--side", "40", "--out", file], check=True)
    return file


@pytest.fixture(scope="module")
def chip_port():
    with emulator("--lattice-size", "3") as served:
        yield urlsplit(served.url).port


def solve_command(model, *flags):
    return [SPLITQ, "solve", model, "--backend", "dwave", "--fallback", "none", "--json", *flags]


def one_call(model):
    return subprocess.run(solve_command(model, "--max-calls", "1"), capture_output=True, text=True, check=False)


def self_signed(stem, kind="ec", form=PrivateFormat.PKCS8):
    """Writes a certificate for loopback and its key, and returns their paths."""
    key = KEYS[kind]()
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, stem.name)])
    now, day = datetime.datetime.now(datetime.UTC), datetime.timedelta(days=1)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
    address = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address(LOOPBACK))])
    certificate, secret = stem.with_suffix(".pem"), stem.with_suffix(".key")
    certificate.write_bytes(builder.add_extension(address, False).sign(key, hashes.SHA256()).public_bytes(Encoding.PEM))
    secret.write_bytes(key.private_bytes(Encoding.PEM, form, NoEncryption()))
    return certificate, secret


@contextmanager
def relay(admit, port):
    """Listens on loopback, and passes each connection that `admit` returns on to another port there."""

    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            with suppress(OSError), admit(self.request) as near, socket.create_connection((LOOPBACK, port)) as far:
                while True:
                    for source in select.select([near, far], [], [])[0]:
                        if not (data := source.recv(1 << 16)):
                            return
                        (far if source is near else near).sendall(data)

    with socketserver.ThreadingTCPServer((LOOPBACK, 0), Handler) as server:
        server.daemon_threads = True
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server.server_address[1]
        finally:
            server.shutdown()


@contextmanager
def behind_tls(port, directory, monkeypatch, client=None):
    """Points the client at a TLS front, and yields the bundle that vouches for it."""
    certificate, key = self_signed(directory / "server")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    if client:
        context.verify_mode = ssl.CERT_REQUIRED
        context.load_verify_locations(client)
    with relay(lambda connection: context.wrap_socket(connection, server_side=True), port) as front:
        monkeypatch.setenv("DWAVE_API_ENDPOINT", f"https://{LOOPBACK}:{front}/sapi/")
        yield certificate, front


def test_a_private_authority_counts_only_through_the_bundle(torus, chip_port, tmp_path, monkeypatch):
    (tmp_path / "dwave.conf").write_text("[defaults]\npermissive_ssl = yes\n")
    with behind_tls(chip_port, tmp_path, monkeypatch) as (bundle, _):
        refused = one_call(torus)
        assert refused.returncode == 4
        assert "REQUESTS_CA_BUNDLE" in refused.stderr
        monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(bundle))
        assert one_call(torus).returncode == 0


@pytest.mark.parametrize(
    ("kind", "form"),
    [("ec", PrivateFormat.PKCS8), ("ec", PrivateFormat.TraditionalOpenSSL), ("rsa", PrivateFormat.TraditionalOpenSSL)],
)
def test_client_certificates(torus, chip_port, tmp_path, monkeypatch, kind, form):
    certificate, key = self_signed(tmp_path / "client", kind, form)
    with behind_tls(chip_port, tmp_path, monkeypatch, certificate) as (bundle, _):
        monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(bundle))
        if form == PrivateFormat.PKCS8:
            assert one_call(torus).returncode == 4
        (tmp_path / "dwave.conf").write_text(f"[defaults]\nclient_cert = {certificate}\nclient_cert_key = {key}\n")
        assert one_call(torus).returncode == 0


def test_a_proxy_gets_its_login_and_not_the_token(torus, chip_port, tmp_path, monkeypatch):
    requests = []

    def tunnel(connection):
        requests.append(connection.recv(1 << 16))
        connection.sendall(b"HTTP/1.1 200 OK\r\n\r\n")
        return connection

    with behind_tls(chip_port, tmp_path, monkeypatch) as (bundle, front), relay(tunnel, front) as proxy:
        monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(bundle))
        monkeypatch.setenv("DWAVE_API_PROXY", f"http://user:word@{LOOPBACK}:{proxy}")
        assert one_call(torus).returncode == 0
    assert requests[0].startswith(f"CONNECT {LOOPBACK}:{front} ".encode())
    assert base64.b64encode(b"user:word") in requests[0]
    assert TOKEN.encode() not in b"".join(requests)


def test_after_faults_and_ten_kills_the_cost_is_the_emulators(torus, tmp_path, monkeypatch):
    checkpoint = tmp_path / "run.ckpt"
    faults = ",".join(f"{fault}=0.2" for fault in ("throttle", "server-error", "drop", "failed-problem"))
    command = solve_command(torus, "--checkpoint", checkpoint, "-O", "max-qpu-time=1h")
    draw = random.Random(1)
    with emulator("--lattice-size", "6", "--latency", "50ms", "--inject", faults) as served:
        monkeypatch.setenv("DWAVE_API_ENDPOINT", served.url)
        for _ in range(10):
            known = set(labels_in(checkpoint))
            with subprocess.Popen([*command, "--time-limit", "1h"], stderr=subprocess.DEVNULL) as run:
                while run.poll() is None and set(labels_in(checkpoint)) <= known:
                    time.sleep(0.02)
                time.sleep(draw.random())
                assert run.poll() is None
                run.kill()
        # With its calls used up, the last run only collects what is still open.
        result = json.loads(subprocess.run([*command, "--max-calls", "1"], capture_output=True, check=True).stdout)
    metrics = result["backends"][0]["metrics"]
    assert served.problems >= 10
    assert served.repeats == 0
    assert metrics["qpuSubmissions"] == served.problems
    assert metrics["qpuSeconds"] == pytest.approx(served.qpu_seconds, abs=1e-6)
    assert TOKEN.encode() not in checkpoint.read_bytes()


def labels_in(checkpoint):
    content = checkpoint.read_bytes() if checkpoint.exists() else b""
    return [rest[:36] for rest in content.split(b"splitq ")[2:]]
