"""Opens a PKCS #12 file, and refuses a certificate whose seal a PDF reader would not accept."""

from collections.abc import Callable
from datetime import UTC, datetime
from pathlib import Path

from asn1crypto.pkcs12 import Pfx
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import ExtendedKeyUsageOID as Purpose
from pyhanko.sign.signers import SimpleSigner

from boltwright.errors import InputError, Invalid, Location
from boltwright.files.text import MEGABYTE, read_bytes

_LEAST_RSA_BITS = 2048
_OF_MACHINES = {Purpose.SERVER_AUTH, Purpose.OCSP_SIGNING, Purpose.TIME_STAMPING}
_ASK_ISSUER = "Ask its issuer for a certificate for signing documents."


def load_signer(path: Path, ask_password: Callable[[], str]) -> SimpleSigner:
    """The password is asked for only if the file has one."""
    content = read_bytes(path, MEGABYTE)
    try:
        _require_pkcs12(content)
        password = None
        if (store := _opened(content, password)) is None:
            password = ask_password().encode("utf-8", "surrogateescape")
            store = _opened(content, password)
        if store is None:
            raise Invalid("the password is wrong, or the file is damaged", "Check it, and BOLTWRIGHT_PASSWORD if set.")
        _require_fit(store)
    except Invalid as error:
        raise InputError.at(Location(str(path)), error.cause, error.remedy) from None
    signer: SimpleSigner = SimpleSigner.load_pkcs12_data(content, [], password)
    return signer


def _require_pkcs12(content: bytes) -> None:
    try:
        Pfx.load(content)["auth_safe"]["content_type"]
    except (ValueError, TypeError):
        remedy = "Join a key and its certificate with: openssl pkcs12 -export -inkey KEY.pem -in CERT.pem -out FILE.p12"
        raise Invalid("this is not a PKCS #12 file (.p12 or .pfx)", remedy) from None


def _opened(content: bytes, password: bytes | None) -> pkcs12.PKCS12KeyAndCertificates | None:
    try:
        return pkcs12.load_pkcs12(content, password)
    except UnsupportedAlgorithm:
        raise Invalid("its kind of key or of encryption is not supported", "Export it again, with AES.") from None
    except ValueError:
        return None


def _require_fit(store: pkcs12.PKCS12KeyAndCertificates) -> None:
    key = store.key
    if key is None:
        raise Invalid("the file holds no private key", "Export the certificate again, together with its key.")
    if store.cert is None:
        raise Invalid("the file holds no certificate for its key", "Export the key together with its certificate.")
    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
        raise Invalid("the key is neither RSA nor ECDSA, so many PDF readers could not check the seal", _ASK_ISSUER)
    if isinstance(key, rsa.RSAPrivateKey) and key.key_size < _LEAST_RSA_BITS:
        raise Invalid(f"the RSA key has {key.key_size} bits, and a seal needs {_LEAST_RSA_BITS}", _ASK_ISSUER)
    certificate, now = store.cert.certificate, datetime.now(UTC)
    if now > (end := certificate.not_valid_after_utc):
        raise Invalid(f"the certificate expired on {end:%Y-%m-%d %H:%M} UTC", "Ask its issuer for a new one.")
    if now < (start := certificate.not_valid_before_utc):
        raise Invalid(f"the certificate is not valid before {start:%Y-%m-%d %H:%M} UTC", "Check this computer's clock.")
    for usage in (each.value for each in certificate.extensions):
        if isinstance(usage, x509.KeyUsage) and not (usage.digital_signature or usage.content_commitment):
            cause = "the certificate is not for signing: its key usage has neither digitalSignature nor nonRepudiation"
            raise Invalid(cause, _ASK_ISSUER)
        if isinstance(usage, x509.ExtendedKeyUsage):
            purposes = set(usage) - {Purpose.CLIENT_AUTH}
            if purposes and purposes <= _OF_MACHINES:
                raise Invalid("the certificate is not for signing: its extended key usage is a server's", _ASK_ISSUER)
