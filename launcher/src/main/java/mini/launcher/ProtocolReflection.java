package mini.launcher;

import com.google.gson.annotations.JsonAdapter;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mini.launcher.debug.DebugAdapter;
import mini.launcher.lsp.LanguageServer;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugResponseMessage;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeProxyCreation;
import org.graalvm.nativeimage.hosted.RuntimeReflection;

/** Tells the native image builder what LSP4J reads by reflection: the two protocols' methods and every type they mention. */
public final class ProtocolReflection implements Feature {
    private final Set<Class<?>> registered = new HashSet<>();

    @Override
    public void beforeAnalysis(BeforeAnalysisAccess access) {
        RuntimeProxyCreation.register(IDebugProtocolClient.class, Endpoint.class);
        for (Class<?> service : List.of(IDebugProtocolServer.class, IDebugProtocolClient.class)) {
            RuntimeReflection.register(service);
            RuntimeReflection.registerAllDeclaredMethods(service);
            RuntimeReflection.register(service.getDeclaredMethods());
            for (Method method : service.getDeclaredMethods()) {
                register(method.getGenericReturnType());
                List.of(method.getGenericParameterTypes()).forEach(this::register);
            }
        }
        RuntimeReflection.registerAllDeclaredMethods(DebugAdapter.class);
        register(DebugResponseMessage.class);
        LanguageServer.messageTypes().forEach(this::register);
    }

    private void register(Type type) {
        switch (type) {
            case ParameterizedType generic -> {
                register(generic.getRawType());
                List.of(generic.getActualTypeArguments()).forEach(this::register);
            }
            case GenericArrayType array -> register(array.getGenericComponentType());
            case Class<?> array
            when array.isArray() -> {
                RuntimeReflection.register(array);
                register(array.getComponentType());
            }
            case Class<?> plain
            when plain.getName().startsWith("org.eclipse.lsp4j") && registered.add(plain) -> {
                RuntimeReflection.register(plain);
                RuntimeReflection.register(plain.getDeclaredConstructors());
                RuntimeReflection.registerAllDeclaredFields(plain);
                RuntimeReflection.register(plain.getDeclaredFields());
                Optional.ofNullable(plain.getGenericSuperclass()).ifPresent(this::register);
                Optional.ofNullable(plain.getAnnotation(JsonAdapter.class))
                        .ifPresent(adapter -> register(adapter.value()));
                for (Field field : plain.getDeclaredFields()) {
                    register(field.getGenericType());
                    Optional.ofNullable(field.getAnnotation(JsonAdapter.class))
                            .ifPresent(adapter -> register(adapter.value()));
                }
            }
            default -> {}
        }
    }
}
