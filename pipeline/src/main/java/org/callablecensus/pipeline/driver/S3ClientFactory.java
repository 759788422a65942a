package org.callablecensus.pipeline.driver;

import org.apache.beam.sdk.io.aws2.options.S3Options;
import org.apache.beam.sdk.io.aws2.s3.DefaultS3ClientBuilderFactory;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.endpoints.S3EndpointParams;
import software.amazon.awssdk.services.s3.endpoints.S3EndpointProvider;

/**
 * Configures Beam's S3 client so that it also works with stores other than Amazon's. Beam loads
 * this class by its name, because the AWS SDK is on the class path only for a run that uses S3.
 */
public final class S3ClientFactory extends DefaultS3ClientBuilderFactory {
  @Override
  public S3ClientBuilder createBuilder(S3Options options) {
    S3EndpointProvider standard = S3EndpointProvider.defaultProvider();
    return super.createBuilder(options)
        .endpointProvider(request -> standard.resolveEndpoint(withBucketInPath(request)))
        // Many stores refuse the SDK's newer checksums, and Beam sends an MD5 with each part.
        .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
        .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED);
  }

  /** A store of the user's own rarely has a host name for each bucket. */
  private static S3EndpointParams withBucketInPath(S3EndpointParams request) {
    return request.endpoint() == null ? request : request.toBuilder().forcePathStyle(true).build();
  }
}
