-- CreateTable
CREATE TABLE "configuration" (
    "key" TEXT NOT NULL,
    "latest" TEXT NOT NULL,

    CONSTRAINT "configuration_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "configuration_version" (
    "key" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "version" TEXT NOT NULL,

    CONSTRAINT "configuration_version_pkey" PRIMARY KEY ("key","revision")
);

-- CreateTable
CREATE TABLE "configuration_cursor" (
    "id" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,

    CONSTRAINT "configuration_cursor_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Token" (
    "hash" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Token_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "SignIn" (
    "hash" TEXT NOT NULL,
    "isSession" BOOLEAN NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SignIn_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "repository_entry" (
    "id" SERIAL NOT NULL,
    "repository" TEXT NOT NULL,
    "home" TEXT NOT NULL,
    "location" TEXT NOT NULL,
    "stamp" TEXT NOT NULL,
    "descriptor" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "repository_entry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "intake_home" (
    "id" TEXT NOT NULL,
    "seen_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "intake_home_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "repository_event" (
    "position" SERIAL NOT NULL,
    "event" TEXT NOT NULL,

    CONSTRAINT "repository_event_pkey" PRIMARY KEY ("position")
);

-- CreateTable
CREATE TABLE "pickup_entry" (
    "home" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "record" TEXT NOT NULL,

    CONSTRAINT "pickup_entry_pkey" PRIMARY KEY ("home","name")
);

-- CreateTable
CREATE TABLE "deployment" (
    "id" TEXT NOT NULL,
    "position" BIGSERIAL NOT NULL,
    "idempotency_key" TEXT,
    "pending" BOOLEAN NOT NULL DEFAULT true,
    "request" TEXT NOT NULL,
    "view" TEXT NOT NULL,
    "name" TEXT,
    "traceparent" TEXT,
    "revision" INTEGER,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "deployment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "revision" (
    "number" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "revision_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "revision_entry" (
    "key" TEXT NOT NULL,
    "since" INTEGER NOT NULL,
    "until" INTEGER,
    "type" TEXT NOT NULL,
    "artifact" TEXT NOT NULL,

    CONSTRAINT "revision_entry_pkey" PRIMARY KEY ("key","since")
);

-- CreateTable
CREATE TABLE "node_status" (
    "name" TEXT NOT NULL,
    "report" TEXT NOT NULL,
    "revision" INTEGER,
    "departed" BOOLEAN NOT NULL DEFAULT false,
    "last_seen_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "node_status_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "event" (
    "sequence" BIGSERIAL NOT NULL,
    "id" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "data" TEXT NOT NULL,
    "published" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "event_pkey" PRIMARY KEY ("sequence")
);

-- CreateTable
CREATE TABLE "dump" (
    "id" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "dump_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Token_name_idx" ON "Token"("name");

-- CreateIndex
CREATE UNIQUE INDEX "repository_entry_repository_home_location_key" ON "repository_entry"("repository", "home", "location");

-- CreateIndex
CREATE UNIQUE INDEX "deployment_position_key" ON "deployment"("position");

-- CreateIndex
CREATE UNIQUE INDEX "deployment_idempotency_key_key" ON "deployment"("idempotency_key");

-- CreateIndex
CREATE INDEX "deployment_pending_position_idx" ON "deployment"("pending", "position");

-- CreateIndex
CREATE INDEX "deployment_name_idx" ON "deployment"("name");

-- CreateIndex
CREATE UNIQUE INDEX "revision_id_key" ON "revision"("id");

-- CreateIndex
CREATE INDEX "revision_entry_since_idx" ON "revision_entry"("since");

-- CreateIndex
CREATE INDEX "revision_entry_until_idx" ON "revision_entry"("until");

-- CreateIndex
CREATE UNIQUE INDEX "event_id_key" ON "event"("id");

-- CreateIndex
CREATE INDEX "event_published_sequence_idx" ON "event"("published", "sequence");

-- CreateIndex
CREATE INDEX "event_created_at_idx" ON "event"("created_at");

-- AddForeignKey
ALTER TABLE "configuration_version" ADD CONSTRAINT "configuration_version_key_fkey" FOREIGN KEY ("key") REFERENCES "configuration"("key") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SignIn" ADD CONSTRAINT "SignIn_tokenHash_fkey" FOREIGN KEY ("tokenHash") REFERENCES "Token"("hash") ON DELETE CASCADE ON UPDATE CASCADE;
