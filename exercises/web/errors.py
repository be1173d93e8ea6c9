"""Every failure becomes a page, or for scripts a JSON reply, that names its cause."""

from urllib.parse import urlsplit

from flask import Flask, abort, current_app, flash, jsonify, redirect, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from sqlalchemy.exc import IntegrityError, InterfaceError, InternalError, OperationalError, TimeoutError
from werkzeug.exceptions import HTTPException

from exercises.database import db
from exercises.limits import MOST_UPLOAD_BYTES
from exercises.refusal import RefusalError
from exercises.web.navigation import local_path
from question_bank.bank import NotInBankError
from question_bank.errors import BankError

_EXPLANATIONS = {
    401: ("Signed out", "You are signed out. Sign in again in another tab, and then carry on here."),
    403: ("Not open to you", "Your account is not allowed to do this."),
    404: ("Not found", "There is no such page, or it belongs to someone else."),
    405: ("Not from here", "This address only answers a button on another page."),
    500: ("Something went wrong", "Keyseat failed on this request. The fault is in the server's log."),
}


def install(app: Flask) -> None:
    app.before_request(_refuse_null_characters)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(RefusalError, _refusal)
    app.register_error_handler(BankError, _refusal)
    app.register_error_handler(NotInBankError, lambda fault: error_reply(404, "Not found", str(fault)))
    app.register_error_handler(IntegrityError, _collision)
    for fault in (OperationalError, InterfaceError, InternalError, TimeoutError):
        app.register_error_handler(fault, _database_failure)


def wants_json() -> bool:
    return request.headers.get("Accept") == "application/json"


def error_reply(status: int, title: str, message: str, kept: list[str] | None = None) -> ResponseReturnValue:
    if wants_json():
        return jsonify(error=message), status
    return render_template("error.html", title=title, message=message, kept=kept), status


def _refuse_null_characters() -> None:
    """PostgreSQL cannot hold them, and no keyboard types them."""
    sent = (request.args,) if request.method == "GET" else (request.args, request.form)
    texts = [request.path, *(text for fields in sent for each in fields.listvalues() for text in each)]
    if any("\0" in text for text in texts):
        abort(400, "The request holds a null character, which is not text.")


def _http_error(fault: HTTPException) -> ResponseReturnValue:
    status = fault.code or 500
    if isinstance(fault, CSRFError):
        message = "This page is out of date, or cookies are blocked. Nothing was saved. Reload it, and try again."
        return error_reply(status, "Not saved", message, _typed_answers())
    if status == 413:
        limit = min(request.max_content_length or 0, MOST_UPLOAD_BYTES) // 1_000_000
        return error_reply(status, "Too large", f"That is more than this page takes. The limit is {limit} MB.")
    title, message = _EXPLANATIONS.get(status, (fault.name, ""))
    is_own_words = fault.description != type(fault).description
    return error_reply(
        status,
        title,
        str(fault.description) if is_own_words or not message else message,
        _typed_answers() if status == 403 else None,
    )


def _refusal(fault: Exception) -> ResponseReturnValue:
    db.session.rollback()
    origin = urlsplit(request.referrer or "")
    if request.method == "POST" and origin.netloc == request.host and not wants_json():
        flash(str(fault), "problem")
        return redirect(local_path(f"{origin.path}?{origin.query}".removesuffix("?")), 303)
    return error_reply(409, "That cannot be done", str(fault))


def _collision(fault: IntegrityError) -> ResponseReturnValue:
    current_app.logger.warning("Two requests collided: %s", fault.orig)
    return _refusal(RefusalError("Something else changed this at the same moment. Look at it again, and then retry."))


def _database_failure(fault: Exception) -> ResponseReturnValue:
    cause = str(getattr(fault, "orig", fault))
    current_app.logger.error("The database failed: %s", cause)
    db.session().invalidate()
    is_full = "is full" in cause or "No space left" in cause
    reason = "The server's disk is full" if is_full else "The server cannot use its database just now"
    return error_reply(503, "Not saved", f"{reason}, so nothing was saved. Try again in a moment.", _typed_answers())


def _typed_answers() -> list[str]:
    """Shown again on the error page, so that the work is not lost with the request."""
    return [text for name, text in request.form.items() if name.startswith("answer.") and text.strip()]
