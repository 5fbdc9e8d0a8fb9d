"""Talks for a conference: a Django form that takes a file, and a Django REST framework endpoint.

Run: MORTISE=path/to/mortise/dist DATA=some/folder python app.py runserver
"""

import os
import secrets
from pathlib import Path

import django
from django.conf import settings

DATA = Path(os.environ["DATA"])
settings.configure(
    SECRET_KEY=secrets.token_hex(),
    ALLOWED_HOSTS=["127.0.0.1", "localhost"],
    ROOT_URLCONF=__name__,
    MEDIA_ROOT=DATA,
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA / "talks.sqlite3"}},
    MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
    TEMPLATES=[
        {"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": [Path(__file__).with_name("templates")]}
    ],
    REST_FRAMEWORK={
        "UNAUTHENTICATED_USER": None,
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    },
)
django.setup()

from django import forms
from django.core.management import execute_from_command_line
from django.db import connection, models
from django.http import JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.static import serve
from rest_framework import generics, serializers


class Talk(models.Model):
    title = models.CharField(max_length=80, unique=True)
    minutes = models.PositiveIntegerField()
    slides = models.FileField(blank=True)
    speakers = models.JSONField(default=list)

    class Meta:
        app_label = "talks"


TALK = {
    "title": {"type": "string", "maxLength": 80},
    "minutes": {"type": "integer", "minimum": 5},
}
SLIDES = {"type": "string", "format": "binary"}
SPEAKER = {"name": {"type": "string"}, "email": {"type": "string", "format": "email"}}
SPEAKERS = {"type": "array", "items": {"type": "object", "properties": SPEAKER, "required": list(SPEAKER)}}


def schema_of(**more):
    return {"type": "object", "properties": TALK | more, "required": list(TALK)}


class TalkForm(forms.ModelForm):
    class Meta:
        model = Talk
        fields = ["title", "minutes", "slides"]

    def clean_slides(self):
        slides = self.cleaned_data["slides"]
        if slides and slides.read(5) != b"%PDF-":
            raise forms.ValidationError("The slides must be a PDF.")
        return slides


def propose(request):
    form = TalkForm(request.POST or None, request.FILES or None)
    if form.is_valid():
        return redirect(f"/talks/{form.save().pk}")
    if form.errors and request.get_preferred_type(["text/html", "application/json"]) == "application/json":
        return JsonResponse(form.errors, status=400)
    context = {"schema": schema_of(slides=SLIDES), "posted": request.POST.dict(), "errors": form.errors.get_json_data()}
    return render(request, "propose.html", context)


class SpeakerSerializer(serializers.Serializer):
    name = serializers.CharField()
    email = serializers.EmailField()


class TalkSerializer(serializers.ModelSerializer):
    speakers = serializers.ListField(child=SpeakerSerializer())

    class Meta:
        model = Talk
        fields = ["id", "title", "minutes", "speakers"]

    def validate(self, changes):
        talk = vars(self.instance) | changes
        if talk["minutes"] < 10 * len(talk["speakers"]):
            raise serializers.ValidationError("Allow ten minutes for each speaker.")
        return changes


def edit(request, pk):
    talk = TalkSerializer(get_object_or_404(Talk, pk=pk)).data
    headers = {"X-CSRFToken": get_token(request)}
    return render(request, "edit.html", {"schema": schema_of(speakers=SPEAKERS), "talk": talk, "headers": headers})


api = generics.RetrieveUpdateAPIView.as_view(queryset=Talk.objects.all(), serializer_class=TalkSerializer)
# The framework checks the token only for a user who is logged in, and this application has none.
api.csrf_exempt = False

urlpatterns = [
    path("", propose),
    path("talks/<int:pk>", edit),
    path("api/talks/<int:pk>", api),
    path("mortise/<path:path>", serve, {"document_root": os.environ["MORTISE"]}),
]

if __name__ == "__main__":
    if Talk._meta.db_table not in connection.introspection.table_names():
        with connection.schema_editor() as editor:
            editor.create_model(Talk)
    execute_from_command_line()
